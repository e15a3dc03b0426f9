#include "model/edit/ObjectIds.h"

#include "model/anvil/FieldPath.h"
#include "model/anvil/FieldWriting.h"
#include "model/core/Text.h"

namespace rigsmith::edit {
namespace {

using namespace anvil;
using IdMap = std::unordered_map<ObjectId, ObjectId>;

std::function<void(const Field&)> redirecting(Document& document, IdMap newIds)
{
    return [&document, newIds = std::move(newIds)](const Field& field) {
        if (field.type() != FieldType::Link)
            return;
        if (const auto found = newIds.find(field.link()); found != newIds.end())
            write(document, field, found->second);
    };
}

void visitRecords(Record& record, const std::function<void(Record&)>& visitor)
{
    visitor(record);
    for (Record& child : record.children)
        visitRecords(child, visitor);
}

} // namespace

IdSource::IdSource(const Document& document)
{
    visitFields(document.root(), [this](const Field& field) {
        if (field.type() == FieldType::Object)
            m_used.insert(field.objectId());
        else if (field.type() == FieldType::Link || field.type() == FieldType::Reference)
            m_used.insert(field.link());
    });
    m_used.insert(ObjectId::None);
    const auto bones = document.bones();
    m_last = uint64_t(bones->size() > 0 ? std::ranges::max_element(*bones, {}, &Bone::objectId)->objectId
                                        : document.root().objectId());
}

ObjectId IdSource::take()
{
    do {
        ++m_last;
    } while (m_used.contains(ObjectId(m_last)));
    return ObjectId(m_last);
}

void renumber(Document& document, const Field& copy, IdSource& ids)
{
    IdMap newIds;
    visitFields(copy, [&](const Field& field) {
        if (const ObjectId old = field.objectId(); old != ObjectId::None) {
            newIds[old] = ids.take();
            write(document, field.idField(), newIds[old]);
        }
    });
    visitFields(copy, redirecting(document, std::move(newIds)));
}

void renumber(Record& record, IdSource& ids)
{
    IdMap newIds;
    visitRecords(record, [&](Record& object) {
        const bool staysZero =
            object.id == ObjectId::None && object.holding == Holding::Embedded && !object.name.empty();
        if (object.type == FieldType::Object && !staysZero) {
            newIds[object.id] = ids.take();
            object.id = newIds[object.id];
        }
    });
    newIds.erase(ObjectId::None);
    visitRecords(record, [&](Record& link) {
        if (const auto found = newIds.find(ObjectId(toInteger(link.value)));
            link.type == FieldType::Link && found != newIds.end())
            link.value = uint64_t(found->second);
    });
}

Result<Outcome> changeId(Document& document, const Field& object, ObjectId id)
{
    return transact(document, [&](Outcome&) -> Result<> {
        const ObjectId old = object.objectId();
        if (id == old)
            return {};
        if (id == ObjectId::None)
            return fail(Text::tr("An ID cannot be set to 0, which links take to mean nothing."),
                        object.line());
        Field user;
        Field firstHolder;
        visitFields(document.root(), [&](const Field& field) {
            const ObjectId held = field.objectId();
            if (held == id)
                user = field;
            if (field.type() == FieldType::Object && held == old && !firstHolder)
                firstHolder = field;
        });
        if (user)
            return fail(Text::tr("The ID %1 already belongs to %2.").arg(toString(id), pathOf(user)),
                        user.line());

        // Of several holders, links mean the first bone; a later one takes along only the links inside it.
        const Bone* bone = document.bones()->find(old);
        const bool ownsLinks = object == (bone ? document.field(bone->id) : firstHolder);
        write(document, object.idField(), id);
        if (old != ObjectId::None && ownsLinks)
            visitFields(document.root(), redirecting(document, {{old, id}}));
        else if (old != ObjectId::None)
            visitFields(object, redirecting(document, {{old, id}}));
        return {};
    });
}

} // namespace rigsmith::edit
