#include "app/cli/Console.h"

#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#include <qt_windows.h>
#else
#include <unistd.h>
#endif

namespace rigsmith::cli {
namespace {

constexpr unsigned utf8CodePage = 65001;

/// Returns the one before, or 0 where there is no Windows console.
unsigned switchCodePage([[maybe_unused]] unsigned codePage)
{
#ifdef Q_OS_WIN
    const unsigned former = GetConsoleOutputCP();
    SetConsoleOutputCP(codePage);
    return former;
#else
    return 0;
#endif
}

} // namespace

Utf8Console::Utf8Console() : m_formerCodePage(switchCodePage(utf8CodePage)) {}

Utf8Console::~Utf8Console()
{
    // What is still buffered would be shown in the other code page.
    std::fflush(nullptr);
    if (m_formerCodePage != 0)
        switchCodePage(m_formerCodePage);
}

bool isErrorStreamOnScreen()
{
#ifdef Q_OS_WIN
    return _isatty(_fileno(stderr)) != 0;
#else
    return isatty(fileno(stderr)) != 0;
#endif
}

} // namespace rigsmith::cli
