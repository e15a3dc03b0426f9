#pragma once

#include "viewport/Sketch.h"
#include "viewport/render/Batch.h"

#include <QFont>
#include <QHash>
#include <QRect>

namespace rigsmith::viewport {

/// Draws all labels in one call, from a texture that each text is painted into once.
class LabelRenderer : protected QOpenGLExtraFunctions {
public:
    LabelRenderer();
    ~LabelRenderer();
    Q_DISABLE_COPY_MOVE(LabelRenderer)

    /// `size` is in device pixels, of which there are `scale` to a logical one.
    void draw(std::span<const Label> labels, const Color& halo, const QFont& font, QSize size, double scale);

    const QString& failure() const { return m_batch.failure(); }
    int takeDrawCalls() { return m_batch.takeDrawCalls(); }

private:
    int widthOf(const QString& text);
    /// Nothing once the texture is full.
    std::optional<QPoint> placeOf(const QString& text, QSize size);
    void forget();

    Batch m_batch;
    GLuint m_atlas = 0;
    int m_side = 0; ///< The atlas's, in pixels.
    QFont m_font;   ///< At its size in device pixels.
    QHash<QString, int> m_widths;
    QHash<QString, QPoint> m_places;
    QPoint m_free;
    bool m_isFull = false;
};

} // namespace rigsmith::viewport
