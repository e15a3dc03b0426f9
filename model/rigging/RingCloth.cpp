#include "model/rigging/RingCloth.h"

#include "model/anvil/FieldWriting.h"
#include "model/core/Text.h"
#include "model/edit/BoneInfo.h"
#include "model/edit/Lists.h"
#include "model/edit/ObjectIds.h"
#include "model/edit/Reflex3.h"
#include "model/rigging/Shaping.h"

#include <algorithm>

namespace rigsmith::rigging {
namespace {

using namespace anvil;

constexpr int64_t capsuleShape = 1;
/// How far a particle may leave its place, as a share of the cloth's length above it.
constexpr double freedom = 0.7;
/// A gap of this many usual ones is an opening.
constexpr double openingWidth = 1.7;

struct Strand {
    std::vector<NameHash> bones;
    std::vector<Vec3> points;
    double bearing = 0; ///< Radians round the ring.
    int first = 0;      ///< The number of its top particle.

    int size() const { return int(bones.size()); }
};

struct Faces {
    std::vector<int> triangles;
    std::vector<int> quads;
    int openings = 0;
};

/// In their order round the ring, anticlockwise from above.
std::vector<Strand> strandsOf(const Document& document, std::span<const std::vector<BoneId>> chains,
                              const Cast& cast)
{
    const character::Character character = cast.characterWith(document);
    const auto bones = document.bones();
    const Bone* carrier = bones->parentOf(*bones->find(chains.front().front()));
    const Vec3 middle = carrier ? restOf(character, document, carrier->id).position : Vec3();
    std::vector<Strand> strands;
    for (const std::vector<BoneId>& chain : chains) {
        Strand& strand = strands.emplace_back();
        for (const BoneId bone : chain) {
            strand.bones.push_back(bones->find(bone)->hash);
            strand.points.push_back(restOf(character, document, bone).position);
        }
        const Vec3 outward = strand.points[strand.points.size() / 2] - middle;
        strand.bearing = std::atan2(outward.y, outward.x);
    }
    std::ranges::stable_sort(strands, {}, &Strand::bearing);
    for (size_t i = 1; i < strands.size(); ++i)
        strands[i].first = strands[i - 1].first + strands[i - 1].size();
    return strands;
}

/// Quads as far down as both go, and then triangles from the end of the shorter one. They face outwards.
void join(const Strand& a, const Strand& b, Faces& faces)
{
    const auto at = [](const Strand& strand, int row) {
        return strand.first + std::min(row, strand.size() - 1);
    };
    for (int row = 0; row + 1 < std::max(a.size(), b.size()); ++row) {
        std::vector corners{at(a, row), at(a, row + 1), at(b, row + 1), at(b, row)};
        corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
        std::ranges::copy(corners, std::back_inserter(corners.size() == 4 ? faces.quads : faces.triangles));
    }
}

Faces facesBetween(std::span<const Strand> strands)
{
    std::vector<double> gaps(strands.size());
    for (size_t i = 0; i < strands.size(); ++i)
        gaps[i] = (i + 1 < strands.size() ? strands[i + 1].bearing : strands[0].bearing + 2 * pi) -
                  strands[i].bearing;
    std::vector<double> sorted = gaps;
    std::ranges::sort(sorted);
    const double usual = sorted[(sorted.size() - 1) / 2];

    Faces faces;
    for (size_t i = 0; i < strands.size(); ++i) {
        if (gaps[i] > openingWidth * usual || gaps[i] > pi)
            ++faces.openings;
        else
            join(strands[i], strands[(i + 1) % strands.size()], faces);
    }
    return faces;
}

Result<> removePhysics(Document& document, std::span<const Strand> strands, Outcome& outcome)
{
    const auto isInRing = [&](const std::optional<NameHash>& bone) {
        return std::ranges::any_of(
            strands, [&](const Strand& strand) { return std::ranges::count(strand.bones, bone) > 0; });
    };
    Result<> done;
    int removed = 0;
    for (size_t position = document.constraints().size(); done && position-- > 0;) {
        const reflex3::Constraint old = document.constraints()[position];
        if ((old.type == reflex3::Type::Physics || old.type == reflex3::Type::Cloth) &&
            isInRing(old.bone())) {
            done = include(outcome, edit::removeItem(document, old.field));
            ++removed;
        }
    }
    if (removed > 0)
        outcome.notes.append(
            Text::tr("The cloth replaces the constraints that moved these chains: %1 in all.").arg(removed));
    return done;
}

void fill(Document& document, const Field& cloth, std::span<const Strand> strands, const Faces& faces,
          std::span<const Capsule> colliders, const Cast& cast)
{
    // It may be a clone of another cloth.
    for (const char* list :
         {"Outputs", "Triangles", "Quads", "Colliders", "LimitArrays", "SkinBones", "Skins", "Properties"})
        clearList(document, cloth[list]);
    write(document, cloth["SMotionData"], QByteArray());

    edit::IdSource ids(document);
    const auto add = [&](std::string_view list) {
        Record item = makeItem(*cloth[list].info(), document.fieldSet());
        edit::renumber(item, ids);
        return insertItem(document, cloth[list], SIZE_MAX, std::move(item));
    };
    for (const Strand& strand : strands) {
        double length = 0;
        for (int row = 0; row < strand.size(); ++row) {
            length += row > 0 ? glm::distance(strand.points[row - 1], strand.points[row]) : 0;
            const Field output = add("Outputs");
            edit::pointAt(document, output, strand.bones[row], cast);
            write(document, output["ParentIndex"], int64_t(row > 0 ? strand.first + row - 1 : -1));
            write(document, add("LimitArrays")["Radius"], freedom * length);
        }
    }
    for (const auto& [list, corners] : {std::pair("Triangles", &faces.triangles), {"Quads", &faces.quads}}) {
        for (const int corner : *corners)
            insertItem(document, cloth[list], SIZE_MAX,
                       Record{.type = FieldType::UInt16, .value = uint64_t(corner)});
    }
    for (const Capsule& capsule : colliders) {
        const Field collider = add("Colliders");
        edit::pointAt(document, collider, capsule.bone, cast);
        write(document, collider["Type"], capsuleShape);
        write(document, collider["Radius"], capsule.radius);
        write(document, collider["SecondRadius"], capsule.radius);
        write(document, collider["HalfLength"], capsule.halfLength);
        write(document, collider["Offset"], edit::matrixFor(collider["Offset"], capsule.offset));
    }
}

Result<> checkRing(const Document& document, std::span<const std::vector<BoneId>> chains, Game game)
{
    if (game != Game::Mirage)
        return fail(Text::tr("Only Mirage is known to have Cloth, and the game is %1.")
                        .arg(QLatin1String(profileOf(game).title)));
    if (chains.size() < 2 || std::ranges::any_of(chains, [](const auto& chain) { return chain.size() < 2; }))
        return fail(Text::tr(
            "A cloth needs at least two chains of two bones. Select the top bone of each, or the bone that they hang from."));
    size_t particles = 0;
    for (const std::vector<BoneId>& chain : chains) {
        particles += chain.size();
        if (!std::ranges::all_of(chain, [&](BoneId bone) { return document.bones()->find(bone); }))
            return edit::noSuchBone();
    }
    if (particles > UINT16_MAX)
        return fail(Text::tr("A cloth holds at most 65,535 bones."));
    return {};
}

} // namespace

std::vector<std::vector<BoneId>> ringAt(const BoneTable& table, std::span<const BoneId> bones)
{
    std::vector<const Bone*> tops;
    for (const BoneId top : topsOf(table, bones))
        tops.push_back(table.find(top));
    if (tops.size() == 1) {
        tops = table.childrenOf(tops.front());
        std::erase_if(
            tops, [](const Bone* top) { return top->descendants == 0 || character::isBodyBone(top->hash); });
    }
    std::vector<std::vector<BoneId>> chains;
    for (const Bone* bone : tops) {
        std::vector<BoneId>& chain = chains.emplace_back(1, bone->id);
        while (bone->descendants > 0) {
            bone = &table[bone->index + 1];
            chain.push_back(bone->id);
        }
    }
    return chains;
}

Result<Outcome> makeRingCloth(Document& document, std::span<const std::vector<BoneId>> chains,
                              std::span<const Capsule> colliders, const Cast& cast)
{
    if (auto sound = checkRing(document, chains, cast.game); !sound)
        return fail(sound.error());
    const std::vector<Strand> strands = strandsOf(document, chains, cast);
    const Faces faces = facesBetween(strands);
    const BoneId first = document.bones()->find(strands.front().bones.front())->id;
    return edit::transact(document, [&](Outcome& outcome) {
        if (faces.openings > 0)
            outcome.notes.append(
                Text::tr("The cloth is left open where the chains are far apart. Openings: %1.")
                    .arg(faces.openings));
        if (colliders.empty())
            outcome.notes.append(Text::tr("The cloth has no colliders, so the legs can pass through it."));
        return removePhysics(document, strands, outcome)
            .and_then([&] {
                return include(outcome, edit::addConstraint(document, first, reflex3::Type::Cloth, cast));
            })
            .map([&] {
                const Field cloth = document.constraints().back().field;
                fill(document, cloth, strands, faces, colliders, cast);
            });
    });
}

} // namespace rigsmith::rigging
