#pragma once

#include <QtGlobal>

namespace rigsmith::cli {

/// While it lives, a Windows console shows UTF-8. The console outlives us, and so gets its code page back.
class Utf8Console {
public:
    Utf8Console();
    ~Utf8Console();
    Q_DISABLE_COPY_MOVE(Utf8Console)

private:
    unsigned m_formerCodePage;
};

/// Whether standard error is shown to someone, and does not go to a file or a program.
bool isErrorStreamOnScreen();

} // namespace rigsmith::cli
