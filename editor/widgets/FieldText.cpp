#include "editor/widgets/FieldText.h"

#include "model/anvil/Document.h"
#include "model/core/Text.h"

#include <QRegularExpression>

namespace rigsmith::editor {

using namespace anvil;

QString wordsOf(std::string_view identifier)
{
    static const QRegularExpression hash(QStringLiteral("^x[0-9A-F]{8}$"));
    static const QRegularExpression word(
        QStringLiteral("IDs|Reflex3|[A-Z]+(?![a-z])|[A-Z]?[^A-Z0-9_ ]+|[0-9]+"));
    const QString text = toQString(identifier);
    if (text.isEmpty() || hash.match(text).hasMatch())
        return text;
    const bool isAllCapitals = text == text.toUpper() && text.size() > 3;
    QStringList words;
    for (const auto& match : word.globalMatch(text)) {
        const QString part = match.captured();
        const bool keepsCase = part.size() == 1 || part == u"IDs" || part == u"Reflex3" ||
                               (!isAllCapitals && part == part.toUpper());
        words.append(part == u"Oft" ? QStringLiteral("offset") : keepsCase ? part : part.toLower());
    }
    const QString joined = words.join(u' ');
    return joined.left(1).toUpper() + joined.mid(1);
}

namespace {

/// "Group 3" is translated as "Group", and keeps its number.
QString translated(const QString& words)
{
    static const QRegularExpression mark(QStringLiteral(" ([0-9]+|[A-Z])$"));
    const QString suffix = mark.match(words).captured();
    return Text::tr(words.chopped(suffix.size()).toUtf8().constData()) + suffix;
}

} // namespace

QString labelOf(const FieldInfo& info)
{
    return translated(wordsOf(info.type == FieldType::List ? info.name : info.nameIn(Dialect::Standard)));
}

QString labelOf(const Field& field)
{
    return field.info() ? labelOf(*field.info()) : wordsOf(field.name());
}

QString helpOf(const Field& field)
{
    if (field.type() == FieldType::Object && field.classInfo())
        return field.classInfo()->help;
    if (field.isAttribute() && field.name() == key::id)
        return Text::tr("The number that links use for this object. They follow when it changes.");
    if (!field.info())
        return Text::tr("Rigsmith does not know this field. It is kept, and edited by its XML type.");
    if (!field.isItem() && !field.info()->isCalled(field.storedName()))
        return field.info()->help + u' ' + Text::tr("Recognised by its place and type.");
    return field.info()->help;
}

QString enumValueLabel(const EnumInfo& info, std::string_view value)
{
    const std::string_view prefix = value.substr(0, value.find('_') + 1);
    const bool isShared =
        std::ranges::all_of(info.values, [&](std::string_view other) { return other.starts_with(prefix); });
    return translated(wordsOf(isShared ? value.substr(prefix.size()) : value));
}

ShownUnit shownUnit(Unit unit)
{
    switch (unit) {
    case Unit::Metres: return {QStringLiteral(" m"), 1, 0.001};
    case Unit::Kilograms: return {QStringLiteral(" kg")};
    case Unit::Acceleration: return {QStringLiteral(" m/s²"), 1, 0.1};
    case Unit::Radians: return {QStringLiteral("°"), 180 / pi, 0.5};
    case Unit::Degrees:
    case Unit::RampAngle: return {QStringLiteral("°"), 1, 0.5};
    case Unit::None: break;
    }
    return {};
}

} // namespace rigsmith::editor
