#include "model/examples/ConstraintScript.h"

#include "model/anvil/FieldPath.h"
#include "model/edit/Lists.h"
#include "model/edit/SetField.h"

namespace rigsmith::examples {
namespace {

using namespace anvil;

Result<Field> reach(Document& document, Field field, const QString& path)
{
    for (const QString& step : path.split(u'/')) {
        if (field.type() != FieldType::List) {
            field = reflex3::findDeep(field, step.toStdString());
            continue;
        }
        while (field.children().size() <= step.toUInt()) {
            if (const auto grown = edit::addItem(document, field); !grown)
                return fail(grown.error());
        }
        field = field.children()[step.toUInt()];
    }
    return field ? Result<Field>(field) : fail(path);
}

Result<> fill(Document& document, size_t position, const QString& path, const QString& value)
{
    const auto field = reach(document, reflex3::constraintsOf(document)[position].field, path);
    if (!field || field->type() != FieldType::List) {
        return field.and_then([&](const Field& found) {
            return edit::setFieldFromText(
                       document, found.type() == FieldType::Object ? found[key::boneName] : found, value)
                .map([](const auto&) {});
        });
    }
    Result<> done;
    const QStringList items = value.split(u' ');
    for (qsizetype i = 0; done && i < items.size(); ++i)
        done = fill(document, position, path + u'/' + QString::number(i), items[i]);
    return done;
}

} // namespace

Result<Field> addFilledConstraint(Document& document, const QString& bone, reflex3::Type type,
                                  const Values& values, Game game)
{
    const auto id = findBone(document, bone);
    if (!id)
        return fail(id.error());
    if (const auto added = edit::addConstraint(document, *id, type, {game}); !added)
        return fail(added.error());
    const size_t position = edit::positionOfAdded(document, document.bones()->find(*id)->hash, type);
    for (const auto& [path, value] : values) {
        if (const auto filled = fill(document, position, path, value); !filled)
            return fail(filled.error());
    }
    return reflex3::constraintsOf(document)[position].field;
}

} // namespace rigsmith::examples
