#include "model/edit/Reflex3.h"

#include "model/anvil/reflex3/Decoding.h"
#include "model/core/Euler.h"
#include "model/core/Text.h"
#include "model/edit/BoneInfo.h"
#include "model/edit/ObjectIds.h"
#include "model/edit/PhysicsChains.h"

#include <unordered_set>

namespace rigsmith::edit {
namespace {

using namespace anvil;
using namespace reflex3;
using Format = Blob::Format;

/// Nothing for the XML store.
std::optional<Format> formatFor(const Document& document, Game game)
{
    if (const auto blob = document.blob(); blob && !blob->bytes.isEmpty())
        return blob->format;
    if (!document.blob() && isContainer(document.reflex3().type()))
        return std::nullopt;
    if (game == Game::Odyssey || game == Game::Breakpoint)
        return game == Game::Odyssey ? Format::Odyssey : Format::Breakpoint;
    return document.blob() ? std::optional(Format::Unknown) : std::nullopt;
}

/// Puts a Reflex3SkeletonConstraints that holds `content` in place of a null pointer, or at the end.
void createStore(Document& document, Record content)
{
    Record store = makeRecord(*findClass(key::skeleton)->find(key::reflex3));
    store.children = {std::move(content)};
    IdSource ids(document);
    renumber(store, ids);
    if (const Field old = document.reflex3())
        replaceField(document, old, store);
    else
        insertField(document, document.root(), document.root().children().back(), store);
}

/// One above that of every constraint on an ancestor.
int64_t sortDepthFor(const Document& document, const Bone& bone)
{
    const auto bones = document.bones();
    int64_t depth = 0;
    for (const Constraint& other : constraintsOf(document)) {
        const auto moved = other.bone();
        if (const Bone* above = moved ? bones->find(*moved) : nullptr; above && above->isAncestorOf(bone))
            depth = std::max(depth, other.sortDepth().integer() + 1);
    }
    return depth;
}

void addRecord(Document& document, const Bone& bone, Format format, const character::Cast& cast,
               Outcome& outcome)
{
    if (!document.blob())
        createStore(document, {std::string(key::binaryData), FieldType::Bytes, QByteArray()});
    if (document.blob()->bytes.isEmpty())
        write(document, document.blobField(), emptyBlob(format));

    const ParentBind parentBind = parentBindOf(document, bone, cast);
    if (parentBind.isGuessed)
        outcome.notes.append(Text::tr(
            "A Physics record stores where its parent is on the body. No base skeleton is loaded, so that is a guess. Load the base, and Problems will offer to correct it."));

    const Bone* parent = document.bones()->parentOf(bone);
    const auto number = [](uint64_t value) { return encodeValue(FieldType::UInt32, value); };
    const auto floats = [](const Numbers& values) { return encodeValue(FieldType::Matrix44, values); };
    const QByteArray local = floats(blobMatrix(bone.local));
    const QByteArray swing = '\1' + floats({glm::radians(-20.0), glm::radians(20.0)});
    QByteArray record =
        char(physicsRecordType) + number(uint32_t(bone.hash)) + number(parent ? uint32_t(parent->hash) : 0);
    record += local + local + floats(blobMatrix(parentBind.transform)) + local + local + QByteArray(3, 0) +
              swing + swing;
    record += format == Format::Odyssey ? floats({0.2, 0, 0, 1, 9.8}) + QByteArray("\1\0\0", 3) +
                                              number(uint64_t(chainDepthFor(document, bone)))
                                        : floats({0.2, 0, 0, 0, 9.8, 1, 1, 0, 0});

    const auto blob = document.blob();
    const size_t readable = blob->root.children.size() - (blob->trouble.isEmpty() ? 0 : 1);
    write(document, document.blobField(), spliced(*blob, {{startOfRecord(*blob, readable), 0, record}}));
}

bool startsEmpty(const FieldInfo& list)
{
    return list.name == "Colliders" || list.name == "LimitArrays" || list.name == "Properties" ||
           list.name.starts_with("Skin") || list.target.empty();
}

/// With its parts, and one item in each list that makes no sense empty.
Record newObject(std::string_view className)
{
    Record object{
        .type = FieldType::Object, .typeName = std::string(className), .holding = Holding::Embedded};
    for (const FieldInfo& info : findClass(className)->fields) {
        Record& field = object.children.emplace_back(makeRecord(info));
        if (info.type == FieldType::List && !startsEmpty(info))
            field.children = {newObject(info.target)};
        else if (info.type == FieldType::Object)
            field.children = newObject(info.target).children;
    }
    return object;
}

/// Leaves a clone its spelling, its versions and the fields that we do not know. All else is as in a new one.
void resetClone(Document& document, const Field& field)
{
    constexpr auto kept = std::to_array<std::string_view>(
        {"ConstraintID", "ConstraintVersion", "EvaluationVersion", "Technology", "LOD"});
    const FieldInfo* info = field.info();
    if (field.type() == FieldType::List && info) {
        const Record fresh = makeRecord(*info);
        const size_t count = startsEmpty(*info) ? fresh.children.size() : 1;
        std::vector<Field> items = field.children();
        for (; items.size() > count; items.pop_back())
            eraseItem(document, items.back());
        for (size_t i = 0; i < std::min(items.size(), fresh.children.size()); ++i) {
            if (!isContainer(items[i].type()))
                write(document, items[i], storedAs(items[i].type(), fresh.children[i].value));
        }
    }
    for (const Field& child : field.children())
        resetClone(document, child);
    if (!info || field.isItem() || isContainer(field.type()) || std::ranges::count(kept, field.name()) > 0)
        return;
    if (const Value value = storedAs(field.type(), makeRecord(*info).value);
        value.index() == field.value().index())
        write(document, field, value);
}

Field constraintListOf(Document& document)
{
    for (const Constraint& constraint : constraintsOf(document) | std::views::reverse) {
        if (constraint.list < 0)
            return constraint.field.parent();
    }
    if (!isContainer(document.reflex3().type()))
        createStore(
            document,
            {.name = "Sets", .type = FieldType::List, .children = {newObject("Reflex3SkeletonConstraint")}});
    Field list;
    visitFields(document.reflex3(), [&](const Field& field) {
        if (!list && field.type() == FieldType::List && field.name() == "Constraints")
            list = field;
    });
    return list;
}

std::optional<xml::Fragment> findPrototype(const Document& document, Type type,
                                           std::span<const Document* const> others)
{
    std::vector<const Document*> sources{&document};
    std::ranges::copy_if(others, std::back_inserter(sources),
                         [&](const Document* other) { return other->dialect() == document.dialect(); });
    for (const Document* source : sources) {
        for (const Constraint& constraint : constraintsOf(*source)) {
            if (constraint.type == type && type != Type::ConstraintList && !constraint.field.slot())
                return xml::toFragment(source->xml(), constraint.field.node());
        }
    }
    return std::nullopt;
}

/// Whether it starts as the table has it, or as an earlier table did.
bool isSpelledByUs(const Constraint& constraint)
{
    const std::string_view className = infoOf(*constraint.type).className;
    const auto start = findClass(className)->fields | std::views::take(3);
    const std::vector<Field> fields = constraint.field.children();
    return constraint.field.className() == className &&
           std::ranges::equal(fields | std::views::take(3), start, {}, &Field::name, &FieldInfo::name);
}

Result<> addObject(Document& document, const Bone& bone, Type type,
                   std::span<const Document* const> prototypes, Outcome& outcome)
{
    const Field list = constraintListOf(document);
    if (!list)
        return fail(Text::tr("The Reflex3 data has no list of constraints to add to."),
                    document.reflex3().line());
    IdSource ids(document);
    const int64_t depth = sortDepthFor(document, bone);
    Field added;
    if (const auto prototype = findPrototype(document, type, prototypes)) {
        added = insertItem(document, list, SIZE_MAX, *prototype);
        resetClone(document, added);
        renumber(document, added, ids);
    } else {
        Record record = newObject(infoOf(type).className);
        record.holding = Holding::Pointer;
        record.set("ConstraintID", int64_t(type));
        renumber(record, ids);
        added = insertItem(document, list, SIZE_MAX, record);
    }
    // Nobody has published this XML, so only a clone of something that we did not build is known to be right.
    const Constraint constraint = constraintAround(added).value_or(Constraint{});
    if (!constraint.type)
        return fail(Text::tr("The Reflex3 data has no list of constraints to add to."), list.line());
    if (isSpelledByUs(constraint)) {
        outcome.notes.append(Text::tr(
            "The spelling of this constraint is inferred: no real Reflex3 XML is public, so the toolkit may not import it."));
        outcome.caveats.emplace_back(added.node(), outcome.notes.back());
    }
    if (constraint.bone())
        pointAt(document, constraint.parts->moved.front().field, bone.hash);
    setSortDepth(document, constraint, depth);
    write(document, findDeep(added, "InitialLocalRotationEuler"),
          withoutNoise(numbersOf(toEuler(bone.local.rotation))));
    return {};
}

} // namespace

bool physicsStores(const Document& document, Game game, std::string_view field)
{
    return formatFor(document, game) != Format::Odyssey || (field != "Damping" && field != "WindFactor");
}

Result<> checkCanAdd(const Document& document, Type type, Game game)
{
    const auto format = formatFor(document, game);
    if (format == Format::Container)
        return fail(Text::tr(
            "The layout of a constraint's body in Mirage's binary container is unknown, so none can be made. Duplicate one, or export the constraints as XML."));
    if (format == Format::Unknown)
        return fail(
            Text::tr("The format of this file's Reflex3 data is unknown, so nothing can be added to it."));
    if (format && type != Type::Physics)
        return fail(Text::tr(
            "Only Physics records can be added to Odyssey's and Breakpoint's data: the other layouts are not fully known."));
    return {};
}

Result<Outcome> addConstraint(Document& document, BoneId bone, Type type, const character::Cast& cast,
                              std::span<const Document* const> prototypes)
{
    return transact(document, [&](Outcome& outcome) -> Result<> {
        const auto bones = document.bones();
        const Bone* found = bones->find(bone);
        if (!found)
            return noSuchBone();
        if (auto allowed = checkCanAdd(document, type, cast.game); !allowed)
            return allowed;
        const ChainOutline chains = outlineOfChains(document, *bones);
        clearStateBuffers(document);
        if (const auto format = formatFor(document, cast.game))
            addRecord(document, *found, *format, cast, outcome);
        else if (auto added = addObject(document, *found, type, prototypes, outcome); !added)
            return added;
        restoreChains(document, chains);
        return {};
    });
}

size_t positionOfAdded(const Document& document, NameHash bone, Type type)
{
    const std::vector<Constraint> constraints = constraintsOf(document);
    size_t position = constraints.size() - 1;
    while (document.blob() && position > 0 &&
           !(constraints[position].type == type && constraints[position].bone() == bone))
        --position;
    return position;
}

void setSortDepth(Document& document, const Constraint& constraint, int64_t depth)
{
    for (const Field& field : deepFields(constraint.field)) {
        if (field.name() == "SortDepth")
            write(document, field, depth);
    }
}

Result<Outcome> moveIntoList(Document& document, const Field& constraint, const Field& list)
{
    return transact(document, [&](Outcome&) -> Result<> {
        const Field members = findDeep(list, "Constraints");
        if (members.type() != FieldType::List || constraint.slot() || constraint.contains(list))
            return fail(Text::tr("The constraint cannot go into that list."), constraint.line());
        const xml::Fragment markup = xml::toFragment(document.xml(), constraint.node());
        eraseItem(document, constraint);
        insertItem(document, members, SIZE_MAX, markup);
        clearStateBuffers(document);
        return {};
    });
}

void pointAt(Document& document, const Field& info, NameHash bone, const character::Cast& cast)
{
    const auto bones = document.bones();
    const Bone* found = bones->find(bone);
    Changes changes = found ? describing(info, *bones, *found) : Changes();
    if (const Field bind = info["ParentBindMatrix"]; bind && found)
        changes.emplace_back(bind, matrixFor(bind, parentBindOf(document, *found, cast).transform));
    changes.emplace_back(info[key::boneName], uint64_t(bone));
    write(document, changes);
}

void updateSocketFlags(Document& document, const Constraint& constraint)
{
    if (constraint.field.slot() ||
        (constraint.type != Type::BallJoint && constraint.type != Type::DoubleBallJoint))
        return;
    const std::vector<Field> fields = deepFields(constraint.field);
    for (const std::string limb : {"", "0", "1"}) {
        const Field socket = findField(fields, "Socket" + limb)[key::boneName];
        const Field parent = findField(fields, "Target" + limb)["ParentBoneID"];
        write(document, findField(fields, "SocketIsParentOfTarget" + limb),
              socket.integer() != 0 && socket.hash() == parent.hash());
    }
}

void clearStateBuffers(Document& document)
{
    // A set has the buffer, and of the constraints only a list holds a set.
    std::unordered_set<xml::NodeId> holdsNoSet;
    for (const Constraint& constraint : document.constraints()) {
        if (constraint.type != Type::ConstraintList && !constraint.field.slot())
            holdsNoSet.insert(constraint.field.node());
    }
    Changes changes;
    searchFields(document.reflex3(), [&](const Field& field) {
        if (field.name() == "StateBuffer" && field.type() == FieldType::Bytes)
            changes.emplace_back(field, QByteArray());
        else if (field.name() == "StateBufferSize" && isInteger(field.type()))
            changes.emplace_back(field, int64_t(0));

        return !holdsNoSet.contains(field.node());
    });
    write(document, changes);
}

} // namespace rigsmith::edit
