#pragma once

#include "app/cli/Command.h"
#include "model/pose/BoneMap.h"

namespace rigsmith::cli {

inline const Parameter mapOption{"--map", Parameter::Kind::Optional,
                                 "Pairs of joint and bone to use: what map --json prints, edited"};

/// The pairs that --map gives. One file serves all of a command's meshes and clips.
class MapOption {
public:
    /// Has no pairs where the option was not given. Fails for a bone that `skeleton` lacks.
    static Result<MapOption> load(const Arguments& arguments, const pose::Skeleton& skeleton);

    const pose::ChosenPairs& pairsFor(const pose::Skeleton& model);
    /// Tells of the joints that none of those models had.
    void remarkOnUnused() const;

private:
    QString m_path;
    pose::ChosenPairs m_pairs;
    QStringList m_unused;
};

/// A line for each note, with the file's name.
void remarkOn(const QString& path, const QStringList& notes);
/// One line with a bone map's notice and the way to the map, or none where there is nothing to say.
void remarkOnMap(const QString& path, const QStringList& notice);

} // namespace rigsmith::cli
