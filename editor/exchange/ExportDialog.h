#pragma once

#include <QDialog>

#include <functional>
#include <optional>

class QCheckBox;
class QDoubleSpinBox;
class QPlainTextEdit;

namespace rigsmith::editor {

struct ExportChoice {
    QString path;
    bool wholeCharacter = false; ///< The base and all add-ons, merged.
    bool withMeshes = false;
    std::optional<double> bakeSeconds;
    bool withAllClips = false; ///< One cycle of each clip in the scene.
};

/// What there is to export.
struct ExportOffer {
    QString skeletonPath; ///< Or its name; the GLB's is suggested from it.
    bool hasOtherSkeletons = false;
    bool hasMeshes = false;
    int clipCount = 0;
    double cycleSeconds = 2; ///< Of the present motion.
    std::function<QStringList(const ExportChoice&)> leftOutBy;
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
    QCheckBox* m_clips;
    QPlainTextEdit* m_leftOut;
};

/// A name beside the skeleton that no file has. The skeleton's own is often that of the model it came from.
QString freshExportPath(const QString& skeletonPath);

/// Asks what to export and where to. Nothing if the user cancels.
std::optional<ExportChoice> askForExport(QWidget* parent, const ExportOffer& offer);

} // namespace rigsmith::editor
