#pragma once

#include "editor/dressing/ToolPage.h"

class QFormLayout;
class QLabel;
class QLineEdit;
class QListWidget;

namespace rigsmith::editor {

/// Export for the toolkit: which of the scene's mesh files, and the game's ID for each of their materials.
class ExportPage : public ToolPage {
    Q_OBJECT

public:
    explicit ExportPage(const GarmentContext& context);

    void refresh() override;

private:
    void listFiles();
    void listMaterials(const QStringList& names);
    QStringList chosenPaths() const;
    void setId(const QString& material, const QString& text);
    void chooseAndExport();

    QStringList m_paths;
    QStringList m_materials;
    std::vector<QLineEdit*> m_ids; ///< One for each of the materials.
    QListWidget* m_files;
    QFormLayout* m_idRows = nullptr;
    QLabel* m_faults;
    QPushButton* m_export = nullptr;
};

} // namespace rigsmith::editor
