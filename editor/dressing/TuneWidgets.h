#pragma once

#include <QWidget>

class QSlider;

// What Tune and Dress have in common.
namespace rigsmith::editor {

class BackgroundJob;

/// A bar and Cancel for a job. It shows only while that runs.
class ProgressRow : public QWidget {
    Q_OBJECT

public:
    explicit ProgressRow(BackgroundJob& job);
};

/// From calm, at 0, to lively, at 1.
class LivelinessSlider : public QWidget {
    Q_OBJECT

public:
    LivelinessSlider();

    double liveliness() const;

private:
    QSlider* m_slider;
};

} // namespace rigsmith::editor
