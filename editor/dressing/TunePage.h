#pragma once

#include "editor/dressing/BackgroundJob.h"
#include "editor/dressing/ToolPage.h"

class QCheckBox;
class QLabel;

namespace rigsmith::editor {

class LivelinessSlider;
struct TuneOutput;

/// Searches for the settings of the edited skeleton's chains in the background.
class TunePage : public ToolPage {
    Q_OBJECT

public:
    explicit TunePage(const GarmentContext& context);

    void refresh() override;

private:
    void start();
    void take(const TuneOutput& output);
    /// All that the search depends on and changes, to tell whether it was edited meanwhile.
    QByteArray state() const;

    LivelinessSlider* m_liveliness;
    QCheckBox* m_cones = nullptr;
    QCheckBox* m_offsets = nullptr;
    QCheckBox* m_frictions = nullptr;
    QCheckBox* m_radii = nullptr;
    QCheckBox* m_capsules = nullptr;
    QCheckBox* m_legShares = nullptr;
    QPushButton* m_tune = nullptr;
    QLabel* m_result;
    BackgroundJob m_job;
};

} // namespace rigsmith::editor
