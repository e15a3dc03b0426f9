#include "model/solve/Cloth.h"

#include "model/solve/Guides.h"

#include <numeric>

namespace rigsmith::solve {

Cloth::Cloth(ClothSettings settings, const pose::Skeleton& skeleton)
    : m_settings(std::move(settings)),
      m_parentFirst(m_settings.particles.size()),
      m_motions(m_parentFirst.size())
{
    const auto& particles = m_settings.particles;
    for (const auto& [a, b] : m_settings.edges)
        m_restLengths.push_back(glm::distance(skeleton.restGlobal()[particles[a].joint].position,
                                              skeleton.restGlobal()[particles[b].joint].position));
    std::iota(m_parentFirst.begin(), m_parentFirst.end(), 0);
    std::ranges::sort(m_parentFirst, {}, [&](int particle) { return particles[particle].joint; });
    for (const auto& particle : particles) {
        const auto tip = std::ranges::find(particles, skeleton.firstChild(particle.joint),
                                           &ClothSettings::Particle::joint);
        m_tipParticles.push_back(tip == particles.end() ? -1 : int(tip - particles.begin()));
    }
}

void Cloth::adopt(const Solver& other)
{
    if (const auto* cloth = dynamic_cast<const Cloth*>(&other);
        cloth && cloth->m_motions.size() == m_motions.size()) {
        m_motions = cloth->m_motions;
        m_lastSeconds = cloth->m_lastSeconds;
    }
}

void Cloth::advance(const Rig& rig, const Step& step)
{
    constexpr double airDrag = 1; // Per second.
    const auto& particles = m_settings.particles;
    const double h = step.seconds;
    const Vec3 gravity = m_settings.gravityJoint < 0
                             ? m_settings.gravity
                             : rig.world()[m_settings.gravityJoint].rotation * m_settings.gravity;
    for (size_t i = 0; i < particles.size(); ++i) {
        Motion& m = m_motions[i];
        const Vec3 velocity = *m_lastSeconds > 0 ? (m.position - m.lastPosition) / *m_lastSeconds : Vec3();
        const Vec3 next = m.position + h * velocity + h * h * (gravity + airDrag * (step.wind - velocity));
        m.lastPosition = m.position;
        m.position = particles[i].isPinned ? m.skinned.position : next;
    }
    for (int sweep = 0; sweep < 4; ++sweep) {
        for (size_t edge = 0; edge < m_restLengths.size(); ++edge) {
            const auto [a, b] = m_settings.edges[edge];
            const Vec2 freedom(!particles[a].isPinned, !particles[b].isPinned);
            const Vec3 span = m_motions[b].position - m_motions[a].position;
            const Vec3 excess =
                (span - unitOr(span, unitZ) * m_restLengths[edge]) / std::max(freedom.x + freedom.y, 1.0);
            m_motions[a].position += excess * freedom.x;
            m_motions[b].position -= excess * freedom.y;
        }
        for (size_t i = 0; i < particles.size(); ++i) {
            Motion& m = m_motions[i];
            if (particles[i].isPinned)
                continue;
            if (const auto& limit = particles[i].limit)
                m.position = limit->pullIn(m.skinned * limit->offset, m.position);
            for (const Collider& collider : m_settings.colliders)
                m.position = collider.pushOut(collider.frameIn(rig), m.position);
        }
    }
    m_lastSeconds = h;
}

void Cloth::place(Rig& rig) const
{
    for (const int particle : m_parentFirst) {
        const int joint = m_settings.particles[particle].joint;
        Transform result{m_motions[particle].position, rig.world()[joint].rotation};
        if (const int tip = m_tipParticles[particle]; tip >= 0) {
            const Vec3 along = result.rotation * unitOr(rig.local()[joint + 1].position, unitX);
            result.rotation = shortestArc(along, unitOr(m_motions[tip].position - result.position, along)) *
                              result.rotation;
        }
        Output{joint}.setWorld(rig, result);
    }
}

void Cloth::solve(Rig& rig, const Step& step)
{
    const auto rest = rig.skeleton().restGlobal();
    for (size_t i = 0; i < m_motions.size(); ++i) {
        const auto& particle = m_settings.particles[i];
        Motion& m = m_motions[i];
        m.skinned = rig.world()[particle.joint];
        Vec3 sum;
        double total = 0;
        for (const auto& [bone, weight] : particle.skin) {
            sum += weight * (rig.world()[bone] * (inverse(rest[bone]) * rest[particle.joint].position));
            total += weight;
        }
        if (total != 0)
            m.skinned.position = sum / total;
        if (!m_lastSeconds || !isFinite(m.position))
            m.position = m.lastPosition = m.skinned.position;
    }
    m_lastSeconds = m_lastSeconds.value_or(0);
    if (step.seconds > 0)
        advance(rig, step);
    place(rig);
}

void Cloth::describe(const Rig& rig, Guides& guides) const
{
    for (const auto& [a, b, c] : m_settings.faces)
        guides.fan(Guides::Ink::SoftZone, m_motions[a].position,
                   {m_motions[b].position, m_motions[c].position});
    for (const auto& [a, b] : m_settings.edges)
        guides.line(Guides::Ink::SoftZone, {m_motions[a].position, m_motions[b].position});
    for (const Collider& collider : m_settings.colliders)
        guides.collider(collider, collider.frameIn(rig));
    // The colliders can be sized from whichever particle is selected.
    for (const auto& particle : m_settings.particles) {
        guides.beginJoint(particle.joint);
        for (size_t i = 0; i < m_settings.colliderFields.size(); ++i)
            guides.solidHandles(m_settings.colliders[i], m_settings.colliders[i].frameIn(rig),
                                m_settings.colliderFields[i]);
    }
    for (size_t i = 0; i < m_motions.size(); ++i) {
        if (const auto& particle = m_settings.particles[i]; particle.limit && !particle.isPinned) {
            guides.beginJoint(particle.joint);
            guides.solid(Guides::Ink::Limit, *particle.limit, m_motions[i].skinned * particle.limit->offset);
            guides.solidHandles(*particle.limit, m_motions[i].skinned * particle.limit->offset,
                                particle.limitFields);
        }
    }
}

} // namespace rigsmith::solve
