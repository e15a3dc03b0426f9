#include "editor/properties/LineWords.h"

namespace rigsmith::editor::lines {

using namespace anvil;

Cell at(const QString& path)
{
    return {[steps = path.split(u'/')](const Field& object) {
        Field field = object;
        for (const QString& step : steps) {
            if (field.type() != FieldType::List) {
                field = reflex3::findDeep(field, step.toStdString());
                continue;
            }
            const std::vector<Field> all = field.children();
            field = step.toUInt() < all.size() ? all[step.toUInt()] : Field();
        }
        return field.type() == FieldType::Object ? field[key::boneName] : field;
    }};
}

Cell named(const QString& path, const QStringList& names, int64_t first)
{
    ChoiceEditor::Choices choices;
    for (const QString& name : names)
        choices.emplace_back(first + std::ssize(choices), name);
    return {at(path).find, [choices](const Field&) { return choices; }};
}

Line value(const QString& label, const QString& path)
{
    return values(label, {at(path)});
}

Line values(const QString& label, std::vector<Cell> cells)
{
    return {.label = label, .cells = std::move(cells)};
}

Line range(const QString& label, const QString& low, const QString& high, const QString& flag, int component)
{
    Line line{
        .kind = Line::Kind::Range, .label = label, .cells = {at(low), at(high)}, .component = component};
    if (!flag.isEmpty())
        line.cells.push_back(at(flag));
    return line;
}

Line items(const QString& label, const QString& path, std::vector<Line> ofItems)
{
    return {.kind = Line::Kind::Items, .label = label, .cells = {at(path)}, .ofItems = std::move(ofItems)};
}

Line when(Condition condition, Line line)
{
    line.isShown = std::move(condition);
    return line;
}

Condition isOn(const QString& path)
{
    return [find = at(path).find](const Field& object) {
        const Field flag = find(object);
        return !flag || flag.integer() != 0;
    };
}

Condition isOneOf(const QString& path, const std::vector<int64_t>& numbers)
{
    return [find = at(path).find, numbers](const Field& object) {
        return std::ranges::count(numbers, find(object).integer()) > 0;
    };
}

} // namespace rigsmith::editor::lines
