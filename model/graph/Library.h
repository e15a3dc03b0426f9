#pragma once

#include "model/pose/Animation.h"

#include <QMap>
#include <QStringList>

#include <map>

namespace rigsmith::graph {

struct NamedAnimation {
    QString name;
    std::shared_ptr<const pose::Animation> animation;
};

/// From a name in a graph to the name of a loaded clip or a built-in animation.
using Mapping = QMap<QString, QString>;

/// What one of a graph's animation names stands for, on the current skeleton.
struct Asset {
    QString source;                                   ///< Empty where it is unmapped.
    std::shared_ptr<const pose::Animation> animation; ///< Null where it is unmapped, or there is no skeleton.
    std::vector<bool> moves;                          ///< For each joint, whether the animation moves it.

    bool isGuessed = false; ///< Neither the mapping nor its own name gave the source.

    /// An unmapped one counts as a second, so that the states that wait for it move on.
    double duration() const { return animation ? animation->duration() : 1; }
};

/// Resolves animation names: by the mapping, else by the name itself in any letter case, clips first, else by
/// a guess.
class Library {
public:
    /// `clips` must be made for `skeleton`.
    void bind(std::shared_ptr<const pose::Skeleton> skeleton, std::vector<NamedAnimation> clips);
    const pose::Skeleton* skeleton() const { return m_skeleton.get(); }
    void setMapping(Mapping mapping);
    const Mapping& mapping() const { return m_mapping; }

    /// The reference lasts as long as the library, and follows a new skeleton or mapping.
    /// Only the first call for a name allocates.
    const Asset& asset(const QString& name);
    /// What a name can be mapped to.
    QStringList sources() const;

private:
    void resolveAll();
    Asset resolve(const QString& name);
    Asset sourceCalled(const QString& name);

    std::shared_ptr<const pose::Skeleton> m_skeleton;
    std::vector<NamedAnimation> m_clips;
    Mapping m_mapping;
    std::map<QString, Asset> m_assets;
    std::map<QString, Asset> m_bySource; ///< Many names may share a source, which is examined once.
};

} // namespace rigsmith::graph
