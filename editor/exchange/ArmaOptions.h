#pragma once

#include "model/exchange/arma/Armature.h"

#include <QObject>

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace rigsmith::editor {

/// The rows of the import dialog that only a model.cfg has.
class ArmaOptions : public QObject {
    Q_OBJECT

public:
    /// Adds its rows to `form`, whose widget owns it.
    ArmaOptions(exchange::arma::ModelCfg config, QFormLayout* form);

    Result<exchange::Model> model() const;

Q_SIGNALS:
    void changed();

private:
    const exchange::arma::CfgSkeleton& skeleton() const;
    void suggestPivots();

    exchange::arma::ModelCfg m_config;
    QComboBox* m_skeleton;
    QLineEdit* m_pivots;
    QComboBox* m_unplaced;
};

} // namespace rigsmith::editor
