#include "app/cli/LongWork.h"
#include "model/examples/Examples.h"

namespace rigsmith::cli {
namespace {

// The keys of examples::all(), whose titles cannot be translated before the program has started.
const Parameter exampleArgument{"NAME",
                                Parameter::Kind::Required,
                                "The example",
                                {"wanderer", "sword", "hound", "reflex3", "dress", "port"}};

CommandResult writeExample(const Arguments& arguments)
{
    const std::vector<examples::Example> all = examples::all();
    const auto example = std::ranges::find(all, arguments[exampleArgument],
                                           [](const examples::Example& each) { return QString(each.key); });
    const std::vector<NamedBytes> files = examples::filesOf(*example);
    return locatedIn(arguments[folderOption], saveFolder(arguments[folderOption], files)).map([&] {
        for (const NamedBytes& file : files)
            printLine(file.name);
        return ExitCode::Done;
    });
}

const CommandSet exampleCommands{{"example",
                                  "Write an example's skeleton and models into a folder",
                                  {exampleArgument, folderOption},
                                  writeExample}};

} // namespace
} // namespace rigsmith::cli
