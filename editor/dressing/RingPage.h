#pragma once

#include "editor/dressing/GarmentParts.h"
#include "editor/dressing/ToolPage.h"
#include "model/dressing/RingLayout.h"

#include <QPointer>

class QLabel;

namespace rigsmith::editor {

/// Make Ring. The ring is drawn in the view as its values change, and becomes bones with the button.
class RingPage : public ToolPage {
    Q_OBJECT

public:
    explicit RingPage(const GarmentContext& context);

    void refresh() override;
    void draw(viewport::Sketch& sketch) const override;
    std::vector<Handle> handles() override;
    void finishDrag() override { m_sizeBeforeDrag = m_size; }
    void cancelDrag() override;

private:
    void bindNumber(NumberBox* box, const std::function<void(double)>& set);
    /// Null for a ring without a mesh.
    const GarmentPart* part() const;
    mesh::Surface surfaceOf(const GarmentPart& part);
    Result<dressing::RingLayout> layOut();
    void reshape();
    void setSize(const dressing::RingSize& size);
    bool isOnShow() const;

    void make();
    Result<OpenDocument*> documentForRing(const dressing::RingLayout& layout);

    std::vector<GarmentPart> m_parts;
    scene::Wardrobe m_wardrobe;
    dressing::RingCounts m_counts;
    dressing::RingSize m_size;
    dressing::RingSize m_sizeBeforeDrag;
    int m_holder = 0; ///< The joint that the layout hangs on.
    Result<dressing::RingLayout> m_layout;
    NameHash m_madeBone{}; ///< One of the last ring made. While it is there, the layout is not drawn over it.
    QPointer<OpenDocument> m_madeAddOn;

    QComboBox* m_part;
    QComboBox* m_bone;
    NumberBox* m_chains;
    NumberBox* m_links;
    NumberBox* m_radius;
    NumberBox* m_flare;
    NumberBox* m_length;
    QLabel* m_status;
    QPushButton* m_make = nullptr;
};

} // namespace rigsmith::editor
