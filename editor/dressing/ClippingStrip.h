#pragma once

#include "editor/dressing/GarmentContext.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace rigsmith::editor {

class ClippingMonitor;

/// The clipping of the preview's motion over time. It is hidden while there is nothing to measure.
class ClippingStrip : public QWidget {
    Q_OBJECT

public:
    explicit ClippingStrip(const GarmentContext& context);

    const ClippingMonitor& monitor() const { return *m_monitor; }

private:
    void refresh();

    ClippingMonitor* m_monitor;
    QLabel* m_summary;
    QWidget* m_plot;
    QPushButton* m_worst;
};

} // namespace rigsmith::editor
