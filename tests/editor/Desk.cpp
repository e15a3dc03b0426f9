#include "tests/editor/Desk.h"

#include "model/core/Files.h"
#include "model/exchange/GlbExport.h"
#include "tests/support/Graphs.h"
#include "tests/support/ModelFiles.h"

namespace rigsmith::test {

using namespace editor;

QByteArray modelWith(int triangles)
{
    const auto skeleton = skeletonOf(smallRig().build(Dialect::Schema));
    auto mesh = std::make_shared<pose::Mesh>(pose::Mesh{"Flag", skeleton});
    for (int i = 0; i < 3 * triangles; ++i) {
        mesh->positions.emplace_back(i / 3, i % 3 == 1, i % 3 == 2);
        mesh->indices.push_back(i);
    }
    mesh->normals.assign(mesh->positions.size(), {1, 0, 0});
    mesh->bindAtRest();
    mesh->influences.assign(mesh->positions.size(), {{uint16_t(skeleton->find("B"))}, {1}});
    pose::Clip clip{"Rise", skeleton};
    clip.addKeyframe(0);
    clip.addKeyframe(1)[0].position.z += 1;
    return must(exchange::exportGlb({.skeleton = skeleton, .meshes = {mesh}, .clips = {clip}})).bytes;
}

Desk::Desk(const QString& sharedFolder) : folder(sharedFolder.isEmpty() ? path({}) : sharedFolder)
{
    put("base.xml", smallRig().build(Dialect::Schema).toBytes());
    put("addon.xml", smallRig().build(Dialect::Standard).toBytes());
    put("graph.xml", graphText(stateText("A")).toUtf8());
    put("flag.glb", modelWith(1));
}

void Desk::put(const QString& name, const QByteArray& bytes) const
{
    must(saveFile(file(name), bytes));
}

void Desk::openAny(const QString& name)
{
    must(parts().files.tryOpenAny(file(name), Dialogs::None));
}

void Desk::add(SceneModels::Role role)
{
    must(parts().modelCommands.add(role, {file("flag.glb")}, Dialogs::None));
}

void Desk::assemble()
{
    openAny("addon.xml");
    must(parts().sceneCommands.setBase(file("base.xml")));
    add(SceneModels::Role::Mesh);
}

void Desk::renameState(const QString& name)
{
    parts().graphs.edit("Rename State", [&](xml::Document& graph) {
        return graph::renameState(graph, graph::itemsOf(graph, graph::Part::States).front(), name);
    });
}

void Desk::editAllThree()
{
    assemble();
    openAny("graph.xml");
    renameState("Z");
    select({"B"});
    parts().actions[Command::AddChild]->trigger();
}

size_t Desk::vertexCount()
{
    const auto& skins = parts().models.skins();
    return skins.empty() ? 0 : skins.front().sharedMesh()->positions.size();
}

QString Desk::summary()
{
    QStringList words;
    for (const OpenDocument* skeleton : parts().scene.cast())
        words.append(skeleton->name());
    const OpenGraph* graph = parts().graphs.shown();
    words << QString::number(vertexCount()) << (graph ? graph->compiled()->states.front().name : "-");
    return words.join(' ') + ' ' + outlineOf(document());
}

QStringList Desk::modified()
{
    QStringList names;
    for (const OpenFile* open : workspace().files()) {
        if (open->isModified())
            names.append(open->name());
    }
    return names;
}

} // namespace rigsmith::test
