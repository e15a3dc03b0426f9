#include "app/cli/LongWork.h"

#include "app/cli/Console.h"
#include "model/core/Folders.h"
#include "model/core/Text.h"
#include "model/tuning/Tune.h"

#include <cstdio>

namespace rigsmith::cli {

Result<double> numberOf(const Arguments& arguments, const Parameter& option, double fallback, double least,
                        double most)
{
    if (!arguments.has(option))
        return fallback;
    const auto number = anvil::parseReal(arguments[option].toStdString());
    if (number && *number >= least && *number <= most)
        return *number;
    return fail(Text::tr("%1 takes a number from %2 to %3, and not \"%4\".")
                    .arg(QLatin1String(option.name), QString::number(least), QString::number(most),
                         arguments[option]));
}

Result<int> wholeNumberOf(const Arguments& arguments, const Parameter& option, int fallback, int least,
                          int most)
{
    return numberOf(arguments, option, fallback, least, most).and_then([&](double number) -> Result<int> {
        if (number != std::floor(number))
            return fail(Text::tr("%1 takes a whole number, and not \"%2\".")
                            .arg(QLatin1String(option.name), arguments[option]));
        return int(number);
    });
}

Result<Effort> effortOf(const Arguments& arguments)
{
    return locatedIn(arguments[folderOption], checkFolderPlace(arguments[folderOption]))
        .and_then([&] { return numberOf(arguments, livelinessOption, 0.5, 0, 1); })
        .and_then([&](double liveliness) {
            return wholeNumberOf(arguments, triesOption, tuning::usualTries, 1, 10000).map([&](int tries) {
                return Effort{liveliness, tries};
            });
        });
}

TerminalProgress::TerminalProgress() : m_isShown(isErrorStreamOnScreen()) {}

TerminalProgress::~TerminalProgress()
{
    if (m_percent >= 0)
        std::fputs("\r    \r", stderr);
}

Progress TerminalProgress::progress()
{
    return Progress([this](double share) {
        if (const int percent = int(100 * share); m_isShown && percent != m_percent) {
            m_percent = percent;
            std::fprintf(stderr, "\r%3d%%", percent);
        }
        return true;
    });
}

CommandResult writeFolder(const Arguments& arguments, const dressing::Package& package)
{
    return dressing::writePackage(package, arguments[folderOption]).map([](const QStringList& notes) {
        std::ranges::for_each(notes, printRemark);
        return ExitCode::Done;
    });
}

} // namespace rigsmith::cli
