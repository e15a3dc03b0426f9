#include "model/rigging/Mirror.h"

#include "model/core/Text.h"
#include "model/edit/AddBone.h"
#include "model/edit/Lists.h"
#include "model/edit/Reparent.h"
#include "model/edit/Transforms.h"
#include "model/rigging/Copying.h"
#include "model/rigging/Mirroring.h"

#include <QRegularExpression>

namespace rigsmith::rigging {
namespace {

using namespace anvil;

class Mirrorer {
public:
    Mirrorer(Document& document, const Cast& cast, Outcome& outcome)
        : m_document(document),
          m_cast(cast),
          m_outcome(outcome),
          m_before(document.bones()),
          m_character(cast.characterWith(document)),
          m_sideways(sidewaysAxisOf(*m_character.skeleton())),
          m_world(diagonal(1.0 - 2.0 * unitAxis(m_sideways)))
    {
        for (const Bone& bone : *m_before) {
            m_rest[bone.hash] = restOf(m_character, document, bone.id);
            if (const Bone* twin = twinOf(*m_before, bone))
                m_twins[bone.hash] = {twin->hash, twin->name};
        }
    }

    Result<> run(const Bone& top)
    {
        Result<> done;
        for (const Bone& bone : m_before->subtree(top))
            done = done.and_then([&] { return placeTwin(bone, top); });
        if (done && m_mirrored.empty())
            return fail(
                Text::tr("%1 and all below it lie on the middle plane, so there is nothing to mirror.")
                    .arg(top.name));
        for (const NameHash hash : m_mirrored)
            done = done.and_then([&] { return copyModifiers(*m_before->find(hash)); });
        return done.and_then([&] { return dropTwinsConstraints(); }).and_then([&] {
            return copyConstraints(
                m_document, m_document, m_mirrored, m_twins, m_cast, m_outcome,
                [&](const reflex3::Constraint& copy) { reflect(copy.field, *copy.bone(), copy.typeName()); });
        });
    }

private:
    NameHash counterpart(NameHash hash) const
    {
        return m_twins.contains(hash) ? m_twins.at(hash).hash : hash;
    }
    BoneId idOf(NameHash hash) const { return m_document.bones()->find(hash)->id; }

    /// From the frame of the counterpart of `bone` into its own.
    Reflection reflectionInto(NameHash bone) const
    {
        return glm::mat3_cast(glm::conjugate(m_rest.at(bone).rotation)) * m_world *
               glm::mat3_cast(m_rest.at(counterpart(bone)).rotation);
    }

    /// Which of its axes the twin has reversed. An existing twin keeps the nearest, but physics needs +X to
    /// go on running along the bone.
    Vec3 signsFor(const Bone& bone) const
    {
        std::vector<Vec3> choices{{1, 1, -1}, {1, -1, 1}};
        if (!m_twins.contains(bone.hash))
            return choices.front();
        if (bone.modifiers.isEmpty() && !isConstrained(bone.hash))
            choices.insert(choices.end(), {{-1, 1, 1}, {-1, -1, -1}});
        const Reflection now = reflectionInto(bone.hash);
        return std::ranges::max(choices, {}, [&](const Vec3& signs) {
            return glm::dot(signs, Vec3(now[0][0], now[1][1], now[2][2]));
        });
    }

    bool isConstrained(NameHash bone) const
    {
        return std::ranges::count(reflex3::constraintsOf(m_document), bone, &reflex3::Constraint::bone) > 0;
    }

    Result<> addTwin(const Bone& bone, BoneId parent)
    {
        const bool isOnTheLeft = m_rest.at(bone.hash).position[m_sideways] > 0;
        const QString name = otherSideOf(bone.name).value_or(bone.name + (isOnTheLeft ? "_R" : "_L"));
        return include(m_outcome, edit::addChild(m_document, parent, name, {})).map([&] {
            m_twins[bone.hash] = {m_document.bones()->find(m_outcome.created.back())->hash, name};
        });
    }

    Result<> placeTwin(const Bone& bone, const Bone& top)
    {
        const Bone* parent = m_before->parentOf(bone);
        const Bone* twin = twinOf(*m_before, bone);
        const Transform rest = m_rest.at(bone.hash);
        if (!parent || (!twin && !m_twins.contains(parent->hash) && !otherSideOf(bone.name) &&
                        std::abs(rest.position[m_sideways]) < 1e-3))
            return {};
        if (twin && (twin == &top || top.isAncestorOf(*twin)))
            return fail(Text::tr("%1 holds both %2 and %3. Select a bone of the side to copy from.")
                            .arg(top.name, bone.name, twin->name));
        if (const auto missing = m_twins.contains(parent->hash) ? std::nullopt : otherSideOf(parent->name))
            return fail(Text::tr("This file has no %1 to hang the mirror image on. Mirror %2 instead.")
                            .arg(*missing, parent->name));

        const NameHash above = counterpart(parent->hash);
        const Transform image{
            m_world * rest.position,
            glm::quat_cast(m_world * glm::mat3_cast(rest.rotation) * diagonal(signsFor(bone)))};
        if (auto ready = !twin ? addTwin(bone, idOf(above))
                         : twin->parent >= 0 && m_before->parentOf(*twin)->hash == above
                             ? Result<>()
                             : include(m_outcome, edit::reparent(m_document, {&twin->id, 1}, idOf(above)));
            !ready)
            return ready;
        const NameHash made = counterpart(bone.hash);
        m_twins[made] = {bone.hash, bone.name};
        m_rest[made] = image;
        m_mirrored.push_back(bone.hash);
        write(m_document, m_document.field(bone.id)[key::mirror], m_document.field(idOf(made)).objectId());
        write(m_document, m_document.field(idOf(made))[key::mirror], bone.objectId);
        const edit::Placement placement{idOf(made), m_document.bones()->find(above)->world *
                                                        inverse(m_rest.at(above)) * image};
        return include(m_outcome, edit::placeBones(m_document, {&placement, 1}, edit::Children::Follow));
    }

    void reflect(const Field& copy, NameHash twin, const QString& kind)
    {
        const auto bones = m_document.bones();
        const auto into = [&](const Bone* bone) {
            const Bone* parent = bone ? bones->parentOf(*bone) : nullptr;
            return BoneReflections{bone ? reflectionInto(bone->hash) : m_world,
                                   parent ? reflectionInto(parent->hash) : m_world};
        };
        const auto linked = [&](const Field& link) {
            return into(link.type() == FieldType::Link ? bones->find(link.link())
                                                       : bones->find(link[key::boneName].hash()));
        };
        const auto [changes, isExact] = mirroredFields(copy, {m_world, into(bones->find(twin)), linked});
        write(m_document, changes);
        if (!isExact)
            m_outcome.notes.append(
                Text::tr(
                    "The fields of the %1 on %2 cannot give an exact mirror image. Check it in the preview.")
                    .arg(kind, bones->find(twin)->name));
    }

    Result<> copyModifiers(const Bone& bone)
    {
        const NameHash twin = counterpart(bone.hash);
        return copyContents(m_document, idOf(twin), m_document.field(bone.id), m_twins, m_outcome).map([&] {
            for (const Field& modifier : m_document.field(idOf(twin))[key::modifiers].children())
                reflect(modifier, twin, toQString(modifier.className()));
        });
    }

    Result<> dropTwinsConstraints()
    {
        Result<> done;
        for (size_t position = reflex3::constraintsOf(m_document).size(); done && position-- > 0;) {
            const reflex3::Constraint old = reflex3::constraintsOf(m_document)[position];
            if (const auto moved = old.bone(); moved && old.type && old.hasKnownBody() &&
                                               m_twins.contains(*moved) &&
                                               std::ranges::count(m_mirrored, counterpart(*moved)) > 0)
                done = include(m_outcome, edit::removeItem(m_document, old.field));
        }
        return done;
    }

    Document& m_document;
    const Cast& m_cast;
    Outcome& m_outcome;
    std::shared_ptr<const BoneTable> m_before;
    character::Character m_character;
    int m_sideways;
    Reflection m_world;
    Counterparts m_twins;
    std::unordered_map<NameHash, Transform> m_rest; ///< In the character's space, with the twins as placed.
    std::vector<NameHash> m_mirrored;
};

} // namespace

std::optional<QString> otherSideOf(const QString& name)
{
    // A whole word; a letter between separators, as in "Bip01 L Cape"; one before a word, as in "lThigh"; or
    // the first of a tag that follows a side, as in "NPC L Foot [Lft ]".
    static const QRegularExpression side(QStringLiteral(R"(Left|Right|LEFT|RIGHT|(?<![a-z])(?:left|right))"
                                                        R"(|(?<![^_. :|(\[-])[LRlr](?![^_. :|)\]-]))"
                                                        R"(|(?<![^_. :|(\[-])[LRlr](?=[A-Z][a-z]))"
                                                        R"(|(?<=\[)(?<tag>[LR]))"));
    static const QStringList pairs{"Left", "Right", "LEFT", "RIGHT", "left", "right", "L", "R", "l", "r"};
    QString other;
    qsizetype copied = 0;
    for (const auto& match : side.globalMatch(name)) {
        if (match.capturedLength(u"tag") > 0 && copied == 0)
            continue;
        other +=
            name.sliced(copied, match.capturedStart() - copied) + pairs[pairs.indexOf(match.captured()) ^ 1];
        copied = match.capturedEnd();
    }
    return copied == 0 ? std::nullopt : std::optional(other + name.sliced(copied));
}

int sidewaysAxisOf(const pose::Skeleton& skeleton)
{
    Vec3 apart;
    for (int joint = 0; joint < skeleton.size(); ++joint) {
        const auto name = otherSideOf(skeleton.name(joint));
        if (const int twin = name ? skeleton.find(*name) : -1; twin >= 0)
            apart += glm::abs(skeleton.restGlobal()[joint].position - skeleton.restGlobal()[twin].position);
    }
    return apart.x > apart.y ? 0 : 1;
}

const Bone* twinOf(const BoneTable& bones, const Bone& bone)
{
    if (const Bone* linked = bones.find(bone.mirrorLink); linked && linked != &bone)
        return linked;
    const auto name = otherSideOf(bone.name);
    return name ? bones.findLabelled(*name) : nullptr;
}

Result<Outcome> mirror(Document& document, BoneId top, const Cast& cast)
{
    const auto bones = document.bones();
    if (!bones->find(top))
        return edit::noSuchBone();
    return edit::transact(document, [&](Outcome& outcome) {
        return Mirrorer(document, cast, outcome).run(*bones->find(top)).map([&] {
            outcome.notes.removeDuplicates();
        });
    });
}

} // namespace rigsmith::rigging
