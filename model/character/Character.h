#pragma once

#include "model/anvil/Document.h"
#include "model/pose/Skeleton.h"

namespace rigsmith::character {

/// Whether it is the name of a bone that every biped has.
bool isBodyBone(NameHash hash);

/// A base skeleton and its add-ons as one skeleton, merged as the engine does it: bones match by hash, and
/// only new ones are added. A snapshot; its documents must outlive it.
class Character {
public:
    /// One file's share.
    struct Part {
        const anvil::Document* document;
        std::shared_ptr<const anvil::BoneTable> bones;
        std::vector<int> joints; ///< For each of its bones.

        /// -1 for null.
        int jointOf(const anvil::Bone* bone) const { return bone ? joints[bone->index] : -1; }
    };

    /// The bone that brought a joint in.
    struct Origin {
        int part;
        int bone;
    };

    /// The first file is the base. Both are quicker with the character from before an edit, and give the
    /// same.
    static Character merge(std::span<const anvil::Document* const> skeletons,
                           const Character* earlier = nullptr);
    /// One file. An add-on whose root is a known bone is hung on a stand-in biped, which supplies only the
    /// bones that the file lacks. A file that has the shape of a whole body is no add-on, whatever its names.
    static Character alone(const anvil::Document& skeleton, const Character* earlier = nullptr);

    const std::shared_ptr<const pose::Skeleton>& skeleton() const { return m_skeleton; }
    /// The stand-in, if there is one, is the first.
    const std::vector<Part>& parts() const { return m_parts; }
    std::span<const Part> realParts() const { return std::span(m_parts).subspan(m_hasStandIn ? 1 : 0); }
    const Part* partOf(const anvil::Document& document) const;
    bool hasStandIn() const { return m_hasStandIn; }

    Origin originOf(int joint) const { return m_origins[joint]; }
    /// Whether the bone only finds a joint that an earlier file has: an add-on's root or a path bone.
    bool isMatched(const Part& part, const anvil::Bone& bone) const;
    /// Without the stand-in's.
    int boneCount() const { return m_hasStandIn ? m_parts.back().bones->size() : m_skeleton->size(); }
    /// Metres to raise the picture by, so that a stand-in's feet are on the ground.
    double displayLift() const { return m_displayLift; }

private:
    Character(std::span<const anvil::Document* const> skeletons, bool hasStandIn, const Character* earlier);

    bool hasOutlinesOf(const Character& other) const;
    void mergeParts();
    void keepJointsOf(const Character& earlier);

    std::shared_ptr<const pose::Skeleton> m_skeleton;
    std::vector<Part> m_parts;
    std::vector<Origin> m_origins;
    bool m_hasStandIn;
    double m_displayLift = 0;
};

} // namespace rigsmith::character
