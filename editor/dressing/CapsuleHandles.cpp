// The part of CapsuleEditor that is in the view.
#include "editor/dressing/CapsuleEditor.h"
#include "editor/scene/Scene.h"
#include "editor/widgets/Theme.h"
#include "model/solve/Guides.h"
#include "viewport/View.h"

#include <QListWidget>

namespace rigsmith::editor {
namespace {

constexpr double leastRadius = 0.005;

double toMillimetres(double metres)
{
    return std::round(metres * 1000) / 1000;
}

/// Metres from the ray to the capsule's core, as a share of its radius.
double missOf(const viewport::Ray& ray, const Transform& frame, const rigging::Capsule& capsule)
{
    const Vec3 middle = flattened(frame.position - ray.origin, ray.direction);
    const Vec3 along = flattened(frame.rotation * unitX, ray.direction);
    const double half = std::abs(capsule.halfLength);
    const double nearest =
        std::clamp(-glm::dot(middle, along) / std::max(glm::dot(along, along), 1e-12), -half, half);
    return glm::length(middle + along * nearest) / capsule.radius;
}

} // namespace

std::optional<Transform> CapsuleEditor::boneFrameOf(const Capsule& capsule) const
{
    const character::Character* character = m_context.scene.character();
    const int joint = character ? character->skeleton()->find(capsule.bone) : -1;
    const viewport::Figure& figure = m_context.view.figure();
    if (joint < 0 || joint >= figure.size() || !std::isfinite(capsule.radius + capsule.halfLength))
        return std::nullopt;
    return figure.world[size_t(joint)];
}

void CapsuleEditor::draw(viewport::Sketch& sketch) const
{
    for (size_t i = 0; i < m_capsules.size(); ++i) {
        const Capsule& capsule = m_capsules[i];
        const auto bone = boneFrameOf(capsule);
        if (!bone)
            continue;
        solve::Guides guides;
        guides.solid(solve::Guides::Ink::Collider,
                     {.radius = capsule.radius, .halfLength = capsule.halfLength}, *bone * capsule.offset);
        const bool isChosen = chosen() == i;
        const viewport::Color color =
            isChosen ? theme().view.active : viewport::faded(viewport::toColor(theme().axes[1]), 0.6);
        for (const solve::Guides::Stroke& stroke : guides.strokes)
            sketch.polyline(stroke.points, color, isChosen ? 1.8 : 1.1);
    }
}

bool CapsuleEditor::pick(const viewport::Ray& ray)
{
    int best = -1;
    double least = 1;
    for (size_t i = 0; i < m_capsules.size(); ++i) {
        const auto bone = boneFrameOf(m_capsules[i]);
        if (const double miss = bone ? missOf(ray, *bone * m_capsules[i].offset, m_capsules[i]) : 1;
            miss < least) {
            least = miss;
            best = int(i);
        }
    }
    m_list->setCurrentRow(best);
    return best >= 0;
}

std::vector<Handle> CapsuleEditor::handles()
{
    const auto which = chosen();
    const auto bone = which ? boneFrameOf(m_capsules[*which]) : std::nullopt;
    if (!which || !bone)
        return {};
    const Capsule start = m_capsules[*which];
    const Transform frame = *bone * start.offset;
    const Quat toBone = glm::conjugate(bone->rotation);
    const Vec3 along = frame.rotation * unitX;
    const Vec3 side =
        unitOr(glm::cross(m_context.view.camera().toViewer(frame.position), along), frame.rotation * unitY);

    const auto move = [=, this](const Vec3& shift) {
        Capsule changed = start;
        changed.offset.position += glm::round(toBone * shift * 1000.0) / 1000.0;
        tryChange(changed);
    };
    const auto widen = [=, this](const Vec3& shift) {
        Capsule changed = start;
        changed.radius = std::max(toMillimetres(start.radius + glm::dot(shift, side)), leastRadius);
        tryChange(changed);
    };
    std::vector<Handle> handles{{tr("Move"), frame.position, std::nullopt, move},
                                {tr("Radius"), frame.position + side * start.radius, side, widen}};
    for (const auto& [name, outward] : {std::pair(tr("Far end"), along), {tr("Near end"), -along}}) {
        // The other end stays where it is.
        const auto lengthen = [=, this, direction = outward](const Vec3& shift) {
            Capsule changed = start;
            changed.halfLength =
                std::max(toMillimetres(start.halfLength + glm::dot(shift, direction) / 2), 0.0);
            changed.offset.position += toBone * direction * (changed.halfLength - start.halfLength);
            tryChange(changed);
        };
        handles.push_back(
            {name, frame.position + outward * (start.halfLength + start.radius), outward, lengthen});
    }
    return handles;
}

} // namespace rigsmith::editor
