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

Result<> fill(Document& document, const QString& path, const QString& value)
{
    const auto field = reach(document, reflex3::constraintsOf(document).back().field, path);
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
        done = fill(document, path + u'/' + QString::number(i), items[i]);
    return done;
}

} // namespace

Result<Field> addFilledConstraint(Document& document, const QString& bone, reflex3::Type type,
                                  const Values& values, Game game)
{
    Result<> done = findBone(document, bone)
                        .and_then([&](BoneId id) { return edit::addConstraint(document, id, type, {game}); })
                        .map([](const auto&) {});
    for (auto value = values.begin(); done && value != values.end(); ++value)
        done = fill(document, value->first, value->second);
    return done.map([&] { return reflex3::constraintsOf(document).back().field; });
}

} // namespace rigsmith::examples
