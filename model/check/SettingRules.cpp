#include "model/anvil/FieldPath.h"
#include "model/anvil/FieldWriting.h"
#include "model/check/FileRules.h"
#include "model/core/Text.h"

namespace rigsmith::check {
namespace {

using namespace anvil;

Numbers componentsOf(const Field& field)
{
    const Value value = field.value();
    return std::holds_alternative<Numbers>(value) ? std::get<Numbers>(value) : Numbers{toDouble(value)};
}

void checkRange(const Field& min, const Field& max, Problems& problems)
{
    Numbers low = componentsOf(min);
    Numbers high = componentsOf(max);
    bool isCrossed = false;
    for (size_t i = 0; i < std::min({low.size(), high.size(), size_t(3)}); ++i) {
        if (low[i] > high[i] + 1e-6) {
            std::swap(low[i], high[i]);
            isCrossed = true;
        }
    }
    if (!isCrossed)
        return;
    const auto swap = [=](Document& document) {
        write(document, min, low.size() == 1 ? Value(low.front()) : low);
        write(document, max, high.size() == 1 ? Value(high.front()) : high);
        return edit::Outcome{};
    };
    problems.push_back({Code::MinAboveMax, min,
                        Text::tr("%1 is above %2, so the bone is held at one of them.")
                            .arg(pathOf(min), toQString(max.name())),
                        Fix{Text::tr("Swap them"), swap, true}});
}

void checkOwnRagdoll(const Field& reference, Problems& problems)
{
    if (reference.link() != ObjectId::None)
        problems.push_back(
            {Code::OwnRagdoll, reference,
             Text::tr(
                 "%1 is set, which was part of a reported crash in Unity. Link the capsules through CommonData instead.")
                 .arg(pathOf(reference)),
             settingFix(Text::tr("Clear it"), reference, uint64_t(0), true)});
}

} // namespace

void checkSettings(const Field& object, std::span<const Field> fields, Problems& problems)
{
    if (object.isModifier())
        checkOwnRagdoll(findField(fields, "LiteRagdoll"), problems);

    for (const Field& min : fields) {
        if (!min.info())
            continue;
        const FieldInfo& known = *min.info();
        // The table pairs them by name. DeltaMinDamping and its twin are widths, and no range.
        const size_t at = known.name.find("Min");
        if (at == std::string_view::npos || known.name.starts_with("Delta"))
            continue;
        const bool isSpelledOut = contains(known.name, "Minimum");
        const std::string twin =
            std::string(known.name).replace(at, isSpelledOut ? 7 : 3, isSpelledOut ? "Maximum" : "Max");
        if (const Field max = findField(fields, twin))
            checkRange(min, max, problems);
    }

    const Field aim = findField(fields, object.isInReflex3() ? "LookAtAxis" : "LookAtUsedAxis");
    if (!aim)
        return;
    for (const std::string_view name : {"SourceAxis", "ParentUpAxis", "UpAxis"}) {
        if (const Field second = findField(fields, name); second && aim.integer() % 3 == second.integer() % 3)
            problems.push_back({Code::CoincidentAxes, second,
                                Text::tr("%1 is the same line as %2, so the look-at does nothing.")
                                    .arg(pathOf(second), toQString(aim.name())),
                                settingFix(Text::tr("Use another axis"), second,
                                           int64_t(aim.integer() % 3 == 2 ? 1 : 2), true)});
    }
}

} // namespace rigsmith::check
