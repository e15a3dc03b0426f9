#include "editor/exchange/ModelLoading.h"

#include "model/core/Text.h"

namespace rigsmith::editor {

QString importFilter()
{
    return Text::tr("Models and Arma configs (*.glb *.gltf *.vrm *.pmx *.fbx *.bvh *.cfg);;All files (*)");
}

QString meshFilter()
{
    return Text::tr("Models (*.glb *.gltf *.vrm *.pmx *.fbx);;All files (*)");
}

QString clipFilter()
{
    return Text::tr("Animations (*.glb *.gltf *.vrm *.fbx *.bvh *.rtm);;All files (*)");
}

} // namespace rigsmith::editor
