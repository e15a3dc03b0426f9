#pragma once

#include "model/exchange/Import.h"
#include "model/exchange/arma/ModelCfg.h"

#include <QDialog>

#include <variant>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QPlainTextEdit;

namespace rigsmith::editor {

class ImportPreview;
class NumberBox;

/// What the user accepted: either a document or an operation.
struct Imported {
    std::optional<anvil::Document> document; ///< A new skeleton.
    edit::Operation addBones;                ///< For the open one.
    exchange::Model model;                   ///< Its meshes and clips are in the bones' space.
    exchange::ImportOptions options;
    QStringList notes;
};

/// The open skeleton, to which bones may be added. It must not change while the dialog is open.
struct ImportTarget {
    const anvil::Document* document = nullptr; ///< Null where none is open.
    QString name;
    BoneId parent = BoneId::None; ///< For bones that find none; None is the root.
};

class ImportDialog : public QDialog {
    Q_OBJECT

public:
    using Input = std::variant<exchange::Model, exchange::arma::ModelCfg>;

    ImportDialog(const QString& path, Input source, ImportTarget target, QWidget* parent = nullptr);

    /// For the settings as they are.
    Result<Imported> imported() const;

private:
    void addRows(QFormLayout* form);
    exchange::ImportOptions options() const;
    bool addsToTarget() const;
    /// A copy of the target with the bones added.
    Result<anvil::Document> tryOnTarget(const pose::Skeleton& skeleton, QStringList& notes) const;
    Result<QStringList> showPreview();
    void refresh();

    QString m_fileName;
    ImportTarget m_target;
    Result<exchange::Model> m_model;
    QComboBox* m_destination;
    QComboBox* m_dialect;
    QComboBox* m_armature;
    QComboBox* m_pose;
    QComboBox* m_up;
    NumberBox* m_unit;
    QComboBox* m_facing;
    QCheckBox* m_reaim;
    ImportPreview* m_preview;
    QPlainTextEdit* m_notes;
    QPushButton* m_accept = nullptr;
};

/// Asks how to import what was read from `path`. It is cancelled() if the user cancels.
Result<Imported> importWithDialog(QWidget* parent, const QString& path, ImportDialog::Input source,
                                  const ImportTarget& target);

} // namespace rigsmith::editor
