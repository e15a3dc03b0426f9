#include "model/edit/FieldSets.h"

#include "model/anvil/FieldWriting.h"
#include "model/core/Text.h"

namespace rigsmith::edit {
namespace {

using namespace anvil;

/// KeepInitialOffset is one flag from Unity on, and a flag for each target before.
Record offsetFlagsAs(const FieldInfo& known, const Field& modifier)
{
    const Field old = modifier[key::keepOffset];
    const bool isOn = old.integer() != 0 || std::ranges::any_of(old.children(), &Field::integer);
    Record flags = makeRecord(known);
    if (known.type == FieldType::List)
        flags.children.assign(modifier[key::targets].children().size(),
                              {.type = FieldType::Bool, .value = isOn});
    else
        flags.value = isOn;
    return flags;
}

} // namespace

void matchFieldSet(Document& document, const Field& modifier, Outcome& outcome)
{
    const ClassInfo* info = modifier.classInfo();
    if (!info)
        return;
    const FieldSet fieldSet = document.fieldSet();
    Field previous;
    QStringList dropped;
    QStringList added;
    for (const FieldInfo& known : info->fields) {
        Field field = modifier[known.name];
        if (field && !info->find(known.name, fieldSet)) {
            eraseItem(document, field);
            dropped.append(toQString(known.name));
            continue;
        }
        if (!known.isIn(fieldSet))
            continue;
        if (field && known.name == key::keepOffset && field.type() != known.type) {
            field = replaceField(document, field, offsetFlagsAs(known, modifier));
        } else if (!field && known.since > FieldSet::BeforeUnity) {
            field = insertField(document, modifier, previous, makeRecord(known));
            added.append(toQString(known.name));
        }
        if (field && !field.isAttribute())
            previous = field;
    }
    if (!dropped.isEmpty())
        outcome.notes.append(Text::tr("This file's game lacks these fields, so they were left out: %1.")
                                 .arg(dropped.join(u", ")));
    if (!added.isEmpty())
        outcome.notes.append(
            Text::tr("This file's game needs these fields, so they were added: %1.").arg(added.join(u", ")));
}

} // namespace rigsmith::edit
