#include "app/gui/Refusal.h"

#include "editor/widgets/Dialogs.h"
#include "model/core/Text.h"

#include <cstdio>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <fcntl.h>
#include <unistd.h>
#endif

namespace rigsmith::gui {
namespace {

bool lacksErrorStream()
{
#ifdef Q_OS_WIN
    return GetFileType(GetStdHandle(STD_ERROR_HANDLE)) == FILE_TYPE_UNKNOWN;
#else
    const bool isClosed = fcntl(STDERR_FILENO, F_GETFD) < 0;
    if (isClosed)
        dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    return isClosed;
#endif
}

} // namespace

Refusal::Refusal() : m_showsBox(lacksErrorStream()) {}

int Refusal::operator()(const QString& message) const
{
    printError(message);
    if (m_showsBox)
        editor::showError(nullptr, Text::tr("Rigsmith cannot start."), message);
    return exitCode;
}

void printError(const QString& message)
{
    std::fprintf(stderr, "%s\n", message.toUtf8().constData());
}

} // namespace rigsmith::gui
