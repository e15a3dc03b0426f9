#pragma once

#include "editor/dressing/BackgroundJob.h"
#include "editor/dressing/GarmentContext.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace rigsmith::dressing {
struct Package;
}

namespace rigsmith::editor {

class LivelinessSlider;

/// Goes from a base skeleton, a body and a garment to a folder for the toolkit. It is accepted once that is
/// written.
class DressDialog : public QDialog {
    Q_OBJECT

public:
    explicit DressDialog(const GarmentContext& context);

    void setSources(const QString& base, const QString& body, const QString& garment);

    QString folder() const;
    /// What was guessed or missed.
    const QStringList& notes() const { return m_notes; }

private:
    /// With no `filter` it is for a folder.
    QLineEdit* addPath(QFormLayout& form, const QString& label, const char* key, const QString& hint,
                       const QString& filter);
    void fillFromScene();
    void suggestFolder();
    bool confirmFolder();
    void start();
    void take(const Result<dressing::Package>& package);

    GarmentContext m_context;
    QStringList m_notes;
    QString m_suggestedFolder;
    QLineEdit* m_base = nullptr;
    QLineEdit* m_body = nullptr;
    QLineEdit* m_garment = nullptr;
    QLineEdit* m_folder = nullptr;
    QComboBox* m_game;
    LivelinessSlider* m_liveliness;
    QLabel* m_message;
    BackgroundJob m_job;
};

} // namespace rigsmith::editor
