#pragma once

#include "model/porting/FindChains.h"
#include "model/pose/Posture.h"

// What a chain's place on the body says of it. A part of FindChains.
namespace rigsmith::porting {

class ChainPlace {
public:
    ChainPlace(const pose::Skeleton& skeleton, const pose::BoneMap& map);

    /// Metres from the thighs to the shoulders, which is the measure of all lengths here.
    double torso() const { return m_posture.torso; }
    int anchorOf(const FoundChain& chain) const;
    /// `named` is what its names say, and `neighbours` counts the chains on its anchor, itself too.
    ChainKind kindOf(const FoundChain& chain, std::optional<ChainKind> named, int neighbours) const;
    /// For a chain whose name says nothing: whether it is shaped like something that hangs loose.
    bool looksLoose(const FoundChain& chain) const;

private:
    Vec3 positionOf(int joint) const { return m_skeleton.restGlobal()[joint].position; }
    /// From the pelvis, in torsos: forwards, to the left and up.
    Vec3 onBody(const Vec3& point) const;
    double lengthOf(const FoundChain& chain) const;
    pose::Part partOf(const FoundChain& chain) const;
    bool hangsBeforeFace(const FoundChain& chain) const;
    ChainKind kindByPlace(const FoundChain& chain, int neighbours) const;

    const pose::Skeleton& m_skeleton;
    const pose::BoneMap& m_map;
    pose::Posture m_posture;
};

} // namespace rigsmith::porting
