#pragma once

#include <QDialog>

#include <optional>

class QCheckBox;
class QDoubleSpinBox;

namespace rigsmith::editor {

/// What there is to export.
struct ExportOffer {
    QString skeletonPath; ///< Or its name; the GLB's is suggested from it.
    bool hasOtherSkeletons = false;
    bool hasMeshes = false;
    double cycleSeconds = 2; ///< Of the present motion.
};

struct ExportChoice {
    QString path;
    bool wholeCharacter = false; ///< The base and all add-ons, merged.
    bool withMeshes = false;
    std::optional<double> bakeSeconds;
};

class ExportDialog : public QDialog {
    Q_OBJECT

public:
    explicit ExportDialog(const ExportOffer& offer, QWidget* parent = nullptr);

    /// Without a path.
    ExportChoice choice() const;

private:
    QCheckBox* m_whole;
    QCheckBox* m_meshes;
    QCheckBox* m_bake;
    QDoubleSpinBox* m_seconds;
};

/// Asks what to export and where to. Nothing if the user cancels.
std::optional<ExportChoice> askForExport(QWidget* parent, const ExportOffer& offer);

} // namespace rigsmith::editor
