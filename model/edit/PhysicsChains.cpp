#include "model/edit/PhysicsChains.h"

#include "model/anvil/FieldWriting.h"
#include "model/anvil/reflex3/Decoding.h"
#include "model/edit/Reflex3.h"

namespace rigsmith::edit {
namespace {

using namespace anvil;
using namespace reflex3;

struct Link {
    Constraint constraint;
    size_t position; ///< Among the file's constraints.
    size_t turn;     ///< In the order that they run.
    const Bone* bone;
    int above = -1; ///< The nearest link on an ancestor.
    int depth = 0;  ///< Bones from the top of its chain.
};

/// Parents first.
std::vector<Link> linksOf(const Document& document, const BoneTable& bones)
{
    const std::vector<Constraint> constraints = constraintsOf(document);
    const std::vector<size_t> order = evaluationOrder(constraints);
    std::vector<Link> links;
    for (size_t turn = 0; turn < order.size(); ++turn) {
        const Constraint& constraint = constraints[order[turn]];
        const auto moved = constraint.type == Type::Physics ? constraint.bone() : std::nullopt;
        if (const Bone* bone = moved ? bones.find(*moved) : nullptr)
            links.push_back({.constraint = constraint, .position = order[turn], .turn = turn, .bone = bone});
    }
    std::ranges::stable_sort(links, {}, [](const Link& link) { return link.bone->index; });

    for (int i = 0; i < std::ssize(links); ++i) {
        Link& link = links[i];
        link.above = i - 1;
        while (link.above >= 0 && !links[link.above].bone->isAncestorOf(*link.bone))
            link.above = links[link.above].above;
        if (link.above < 0)
            continue;
        link.depth = links[link.above].depth;
        for (const Bone* bone = link.bone; bone != links[link.above].bone; bone = bones.parentOf(*bone))
            ++link.depth;
    }
    return links;
}

/// A list runs its members in an order of its own, which is left to the user.
const Link* firstMisordered(std::span<const Link> links)
{
    const auto found = std::ranges::find_if(links, [&](const Link& link) {
        return link.above >= 0 && link.turn < links[link.above].turn && link.constraint.list < 0 &&
               links[link.above].constraint.list < 0;
    });
    return found == links.end() ? nullptr : &*found;
}

void moveRecordBefore(Document& document, size_t moved, size_t next)
{
    const auto blob = document.blob();
    const qsizetype start = startOfRecord(*blob, moved);
    const qsizetype size = blob->root.children[moved].offset + blob->root.children[moved].size - start;
    const Splice removal{start, size, {}};
    const Splice insertion{startOfRecord(*blob, next), 0, blob->bytes.mid(start, size)};
    write(document, document.blobField(), spliced(*blob, {removal, insertion}));
}

/// Makes each ChainDepth higher than that of the link above.
void raiseChainDepths(Document& document)
{
    const auto bones = document.bones();
    const std::vector<Link> links = linksOf(document, *bones);
    for (const Link& link : links) {
        if (link.above < 0)
            continue;
        const Field own = link.constraint.field["ChainDepth"];
        const int64_t above = links[link.above].constraint.field["ChainDepth"].integer();
        if (own.integer() <= above)
            write(document, own, above + link.depth - links[link.above].depth);
    }
}

} // namespace

std::optional<Constraint> firstMisorderedLink(const Document& document)
{
    const std::vector<Link> links = linksOf(document, *document.bones());
    const Link* link = firstMisordered(links);
    return link ? std::optional(link->constraint) : std::nullopt;
}

void sortChains(Document& document)
{
    const auto bones = document.bones();
    std::vector<Link> links = linksOf(document, *bones);
    if (!firstMisordered(links))
        return;
    while (const Link* link = firstMisordered(links)) {
        const Link& above = links[link->above];
        const auto before = document.xml().revision();
        if (link->constraint.field.slot())
            moveRecordBefore(document, above.position, link->position);
        else
            setSortDepth(document, link->constraint, above.constraint.sortDepth().integer() + 1);
        if (document.xml().revision() == before)
            break; // It has no SortDepth to raise.
        links = linksOf(document, *bones);
    }
    raiseChainDepths(document);
}

int64_t chainDepthFor(const Document& document, const Bone& bone)
{
    const auto bones = document.bones();
    const std::vector<Link> links = linksOf(document, *bones);
    int64_t steps = 0;
    for (const Bone* above = &bone; above; above = bones->parentOf(*above), ++steps) {
        if (const auto link =
                std::ranges::find(links, above->id, [](const Link& other) { return other.bone->id; });
            link != links.end())
            return link->constraint.field["ChainDepth"].integer() + steps;
    }
    return 0;
}

ChainOutline outlineOfChains(const Document& document, const BoneTable& bones)
{
    const std::vector<Link> links = linksOf(document, bones);
    ChainOutline outline{.wasInOrder = !firstMisordered(links)};
    for (const Link& link : links)
        outline.depths[link.bone->id] = link.depth;
    return outline;
}

void restoreChains(Document& document, const ChainOutline& before)
{
    const auto bones = document.bones();
    Changes changes;
    for (const Link& link : linksOf(document, *bones)) {
        const auto old = before.depths.find(link.bone->id);
        if (old == before.depths.end() || old->second == link.depth)
            continue;
        const Field stored = link.constraint.field["ChainDepth"];
        changes.emplace_back(stored, std::max<int64_t>(stored.integer() + link.depth - old->second, 0));
    }
    write(document, changes);
    if (before.wasInOrder)
        sortChains(document);
}

} // namespace rigsmith::edit
