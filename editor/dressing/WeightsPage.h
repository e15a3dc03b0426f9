#pragma once

#include "editor/dressing/GarmentParts.h"
#include "editor/dressing/ToolPage.h"

class QLabel;

namespace rigsmith::editor {

/// Edits the scene's recipes, which say what chains move each part of a model.
class WeightsPage : public ToolPage {
    Q_OBJECT

public:
    explicit WeightsPage(const GarmentContext& context);

    void refresh() override;

private:
    std::optional<GarmentPart> part() const;
    void bindShare(NumberBox* box, double mesh::LegShare::* share);
    /// The first bones of the selected chains or, with no selection, of all that swing.
    QStringList chainsMeant() const;
    void weighTo(const QStringList& chains);

    std::vector<GarmentPart> m_parts;
    QComboBox* m_part;
    NumberBox* m_legs;
    NumberBox* m_shins;
    QLabel* m_status;
    QPushButton* m_toChains = nullptr;
    QPushButton* m_fromBody;
    QPushButton* m_remove;
};

} // namespace rigsmith::editor
