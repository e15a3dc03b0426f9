#include "viewport/FigureDrawing.h"

#include <ranges>

namespace rigsmith::viewport {
namespace {

std::vector<Color> colorsOf(const Figure& figure, const Highlights& highlights, const Colors& palette)
{
    const std::array byTone{palette.bone, palette.driven, palette.path, palette.dimmed};
    std::vector<Color> colors;
    colors.reserve(figure.bones.size());
    for (const FigureBone& bone : figure.bones)
        colors.push_back(byTone[size_t(bone.tone)]);
    for (const int bone : highlights.selected)
        colors[bone] = bone == highlights.selected.back() ? palette.active : palette.selected;
    if (highlights.hovered >= 0)
        colors[highlights.hovered] = glm::mix(colors[highlights.hovered], palette.hover, 0.5F);
    return colors;
}

void drawAxes(Frame& frame, const Figure& figure, int bone)
{
    const double length =
        std::max(figure.bones[bone].radius * 3, 14 * frame.camera.metresPerPixel(figure.headOf(bone)));
    for (int axis = 0; axis < 3; ++axis)
        frame.handles.line(figure.headOf(bone), figure.world[bone] * (unitAxis(axis) * length),
                           faded(frame.colors.axes[axis], 0.9), 1.5);
}

void addName(Frame& frame, const Figure& figure, int bone, const Color& color, bool mayBeHidden)
{
    const Vec3 middle = (figure.headOf(bone) + figure.tipOf(bone)) / 2.0;
    const auto pixel = frame.camera.project(middle);
    if (!pixel || *pixel != glm::clamp(*pixel, Vec2(), frame.camera.size()))
        return;
    const double clearance = figure.bones[bone].radius / frame.camera.metresPerPixel(middle) + 5;
    frame.labels.push_back(
        {figure.bones[bone].name, *pixel + Vec2(clearance, 0), color, Label::Align::Left, mayBeHidden});
}

} // namespace

BoneShape shapeOf(const Figure& figure, int bone, const Color& color)
{
    const FigureBone& drawn = figure.bones[bone];
    const Vec3 side = figure.world[bone].rotation * unitOr(flattened(unitY, unitOr(drawn.tip, unitX)), unitZ);
    return {figure.headOf(bone), figure.tipOf(bone),
            side * (drawn.tone == Tone::Dimmed ? 0.75 * drawn.radius : drawn.radius), color};
}

void drawFigure(Frame& frame, const Figure& figure, const Highlights& highlights,
                const DisplayOptions& options)
{
    const std::vector<Color> colors = colorsOf(figure, highlights, frame.colors);
    frame.bones.reserve(frame.bones.size() + figure.bones.size());
    for (int i = 0; i < figure.size(); ++i) {
        const FigureBone& bone = figure.bones[i];
        if (bone.isHidden)
            continue;
        BoneShape& shape = frame.bones.emplace_back(shapeOf(figure, i, colors[i]));
        if (options.sticks) {
            // What is left of the shape is the ball at its joint.
            frame.guides.line(figure.headOf(i), figure.tipOf(i), colors[i], 2.5);
            shape.side *= 0.6F;
            shape.tip = glm::mix(shape.head, shape.tip, 1e-3F);
        }
        if (bone.parent >= 0 && figure.bones[bone.parent].tipChild != i)
            frame.guides.line(figure.headOf(bone.parent), figure.headOf(i), faded(colors[i], 0.5));
        if (options.boneAxes)
            drawAxes(frame, figure, i);
    }

    if (highlights.hovered >= 0)
        addName(frame, figure, highlights.hovered, frame.colors.label, false);
    for (const int bone : highlights.selected | std::views::reverse) {
        if (bone != highlights.hovered)
            addName(frame, figure, bone, frame.colors.label, true);
    }
    for (int i = 0; options.allNames && i < figure.size(); ++i) {
        if (figure.bones[i].tone != Tone::Dimmed && !figure.bones[i].isHidden)
            addName(frame, figure, i, faded(frame.colors.label, 0.7), true);
    }
}

} // namespace rigsmith::viewport
