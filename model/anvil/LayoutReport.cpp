#include "model/anvil/LayoutReport.h"

#include "model/core/Text.h"

#include <QMap>

namespace rigsmith::anvil {
namespace {

QString nameOfType(FieldType type)
{
    constexpr std::array names{"Bool",       "Int8",     "Int16",    "Int32",   "Int64",   "Enum",
                               "UInt8",      "UInt16",   "UInt32",   "UInt64",  "Hash",    "Link",
                               "Reference",  "Float",    "Double",   "Vector2", "Vector3", "Vector4",
                               "Quaternion", "Matrix33", "Matrix44", "String",  "Unknown", "Bytes",
                               "Object",     "List"};
    static_assert(names.size() == size_t(FieldType::List) + 1);
    return QLatin1String(names[size_t(type)]);
}

/// "Float, as <Single>"
QString formOf(const Field& field)
{
    const QString type =
        field.type() == FieldType::Object ? toQString(field.className()) : nameOfType(field.type());
    if (field.isAttribute())
        return type + ", as an attribute";
    return type + ", as <" + toQString(field.document().xml().tag(field.node())) + '>';
}

/// The table has several rows for a field whose type changed between games, but one for a count of any width.
bool hasTypeOfTable(const Field& field, const ClassInfo& owner)
{
    const bool isCount = field.role() == Role::Bookkeeping && isInteger(field.type());
    return isCount || field.type() == field.info()->type ||
           std::ranges::any_of(owner.fields, [&](const FieldInfo& row) {
               return row.name == field.info()->name && row.type == field.type();
           });
}

/// Empty where it is as the table says.
QString differenceOf(const Field& field, const ClassInfo* owner)
{
    const QString name = toQString(field.storedName());
    if (!field.info())
        return QStringLiteral("%1: not in the table (%2)").arg(name, formOf(field));
    if (!field.info()->isCalled(field.storedName()))
        return QStringLiteral("%1: taken for the table's %2 (%3)")
            .arg(name, toQString(field.info()->name), formOf(field));
    if (owner && !hasTypeOfTable(field, *owner))
        return QStringLiteral("%1: the table has %2 (%3)")
            .arg(name, nameOfType(field.info()->type), formOf(field));
    return {};
}

/// Fields come and go between games, so only those that the file's generation should have.
bool isExpected(const FieldInfo& row, Dialect dialect, FieldSet fieldSet)
{
    return row.isIn(fieldSet) && row.name != key::reflex3 &&
           (row.role != Role::Bookkeeping || dialect == Dialect::Schema);
}

QStringList differencesOf(const Field& object, FieldSet fieldSet)
{
    const std::vector<Field> fields = object.children();
    const ClassInfo* known = object.classInfo();
    QStringList lines;
    if (!findClass(object.className()))
        lines.append(QStringLiteral("(this class is not in the table)"));
    for (const Field& field : fields)
        lines.append(differenceOf(field, known));
    for (const FieldInfo& row : known ? std::span(known->fields) : std::span<const FieldInfo>()) {
        if (isExpected(row, object.document().dialect(), fieldSet) && !findField(fields, row.name))
            lines.append(toQString(row.name) + ": not in the file");
    }
    lines.removeAll(QString());
    return lines;
}

} // namespace

QStringList describeLayout(const Document& document)
{
    const FieldSet fieldSet = document.fieldSet();
    QMap<QString, QStringList> classes;
    searchFields(document.root(), [&](const Field& field) {
        // The layout of a blob is our own reading of its bytes.
        if (field.slot())
            return false;
        if (field.type() == FieldType::Object) {
            QStringList& lines = classes[toQString(field.className())];
            lines += differencesOf(field, fieldSet);
            lines.removeDuplicates();
        }
        return true;
    });

    constexpr std::array generations{"before Unity", "Unity", "Syndicate", "Breakpoint"};
    QStringList report{QStringLiteral("%1 dialect, %2, compared with the fields of: %3")
                           .arg(nameOf(document.dialect()), nameOf(document.xml().encoding()),
                                generations.at(size_t(fieldSet)))};
    QStringList alike;
    for (const auto& [name, lines] : classes.asKeyValueRange()) {
        if (lines.isEmpty())
            alike.append(name);
        else
            report << QString() << name << "    " + lines.join(u"\n    ");
    }
    if (!alike.isEmpty())
        report << QString() << "As in the table: " + alike.join(u", ");
    return report;
}

} // namespace rigsmith::anvil
