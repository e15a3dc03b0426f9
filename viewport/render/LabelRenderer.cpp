#include "viewport/render/LabelRenderer.h"

#include <QFontMetrics>
#include <QPainter>

namespace rigsmith::viewport {
namespace {

constexpr int padding = 3;

struct Quad {
    glm::vec4 rectangle; ///< x, y, width, height
    glm::vec3 source;    ///< x and y in the atlas, and the halo's opacity.
    Color color;
};

/// Red is the glyphs' coverage, and green that of the halo around them.
QImage paint(const QString& text, const QFont& font, QSize size)
{
    QImage image(size, QImage::Format_RGBA8888_Premultiplied);
    image.fill(Qt::black);
    QPainter painter(&image);
    painter.setFont(font);
    const QPoint origin(padding, padding + QFontMetrics(font).ascent());
    painter.setPen(Qt::green);
    for (const QPoint offset : {QPoint(-1, 0), QPoint(1, 0), QPoint(0, -1), QPoint(0, 1), QPoint(1, 1),
                                QPoint(-1, -1), QPoint(1, -1), QPoint(-1, 1)})
        painter.drawText(origin + offset, text);
    painter.setPen(Qt::yellow);
    painter.drawText(origin, text);
    return image;
}

} // namespace

LabelRenderer::LabelRenderer() : m_batch(QStringLiteral("label"), {4, 3, 4}, 6)
{
    initializeOpenGLFunctions();
    glGenTextures(1, &m_atlas);
    glBindTexture(GL_TEXTURE_2D, m_atlas);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
}

LabelRenderer::~LabelRenderer()
{
    glDeleteTextures(1, &m_atlas);
}

void LabelRenderer::forget()
{
    m_widths.clear();
    m_places.clear();
    m_free = {};
    m_isFull = false;
}

int LabelRenderer::widthOf(const QString& text)
{
    int& width = m_widths[text];
    if (width == 0)
        width = std::min(QFontMetrics(m_font).horizontalAdvance(text) + 2 * padding, m_side);
    return width;
}

std::optional<QPoint> LabelRenderer::placeOf(const QString& text, QSize size)
{
    if (const auto found = m_places.constFind(text); found != m_places.cend())
        return *found;
    if (m_free.x() + size.width() > m_side)
        m_free = {0, m_free.y() + size.height()};
    m_isFull = m_free.y() + size.height() > m_side;
    if (m_isFull)
        return std::nullopt;
    const QPoint place = std::exchange(m_free, m_free + QPoint(size.width(), 0));
    const QImage image = paint(text, m_font, size);
    glTexSubImage2D(GL_TEXTURE_2D, 0, place.x(), place.y(), size.width(), size.height(), GL_RGBA,
                    GL_UNSIGNED_BYTE, image.constBits());
    return m_places[text] = place;
}

void LabelRenderer::draw(std::span<const Label> labels, const Color& halo, const QFont& font, QSize size,
                         double scale)
{
    if (labels.empty())
        return;
    QFont scaled = font;
    scaled.setPixelSize(qRound(12 * scale));
    scaled.setWeight(QFont::Medium);
    scaled.setStyleStrategy(QFont::NoSubpixelAntialias);
    // Emptied well before it fills, so that no frame goes without its labels.
    if (m_font != scaled || m_isFull || m_free.y() > m_side * 3 / 4)
        forget();
    m_font = scaled;
    glBindTexture(GL_TEXTURE_2D, m_atlas);
    // A few labels need little room, and a large texture is slow to make.
    if (const int side = labels.size() < 16 && scale <= 1 ? 512 : 2048; side > m_side) {
        m_side = side;
        forget();
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RG8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    }

    const int height = QFontMetrics(m_font).height() + 2 * padding;
    std::vector<QRect> taken;
    std::vector<Quad> quads;
    for (const Label& label : labels) {
        const int width = widthOf(label.text);
        const double shift = label.align == Label::Align::Centre ? width / 2.0 : 0;
        const QRect rectangle(qRound(label.anchor.x * scale - shift),
                              qRound(label.anchor.y * scale - height / 2.0), width, height);
        const QRect ink = rectangle.adjusted(0, padding, 0, -padding);
        if (label.mayBeHidden &&
            std::ranges::any_of(taken, [&](const QRect& other) { return other.intersects(ink); }))
            continue;
        taken.push_back(ink);
        if (const auto place = placeOf(label.text, rectangle.size()))
            quads.push_back({{rectangle.x(), rectangle.y(), width, height},
                             {place->x(), place->y(), label.hasHalo ? halo.a : 0},
                             label.color});
    }
    m_batch.set("viewport", Vec2(size.width(), size.height()));
    m_batch.set("haloColor", halo);
    m_batch.draw(quads);
}

} // namespace rigsmith::viewport
