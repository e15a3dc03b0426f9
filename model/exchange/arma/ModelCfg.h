#pragma once

#include "model/core/Result.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace rigsmith::exchange::arma {

struct CfgBone {
    QString name;
    QString parent; ///< Empty for a root. It may be in another letter case, come later, or be missing.
};

struct CfgSkeleton {
    QString name;
    std::vector<CfgBone> bones; ///< With both kinds of inheritance resolved, and each name once.
    QString pivotsModel;        ///< As the file has it.
    QStringList models;         ///< The classes of CfgModels that use it, which are named for their P3Ds.
    QStringList warnings;
    std::optional<Error> fault; ///< Why it cannot be built. The file's other skeletons still can.
};

struct ModelCfg {
    QString path;
    std::vector<CfgSkeleton> skeletons; ///< The file's own that have bones. Never empty.
    QStringList warnings;

    /// By name, in any case. With no name: the skeleton of the model `pivotsPath`, else one whose pivots can
    /// be found, else the one with the most bones.
    Result<const CfgSkeleton*> choose(const QString& name, const QString& pivotsPath = {}) const;
    /// Looks beside the config for the skeleton's pivotsModel, and then for its models. Empty if there is
    /// none.
    QString findPivots(const CfgSkeleton& skeleton) const;
};

/// Whether `path` is named like a config and not like a model.
bool isConfigPath(const QString& path);

/// Also reads the model.cfg of each folder above, from which classes may inherit.
Result<ModelCfg> loadModelCfg(const QString& path);

} // namespace rigsmith::exchange::arma
