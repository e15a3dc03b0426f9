<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>rigsmith::Text</name>
    <message numerus="yes">
        <source>%1 skeleton, %2, %n bone(s)</source>
        <translation>
            <numerusform>%1 skeleton, %2, %n bone</numerusform>
            <numerusform>%1 skeleton, %2, %n bones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has no item %2: it has %n item(s), counted from 0.</source>
        <translation>
            <numerusform>%1 has no item %2: it has %n item, counted from 0.</numerusform>
            <numerusform>%1 has no item %2: it has %n items, counted from 0.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more bone(s) share this fault.</source>
        <translation>
            <numerusform>%n more bone shares this fault.</numerusform>
            <numerusform>%n more bones share this fault.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more modifier(s) do not work in this game.</source>
        <translation>
            <numerusform>%n more modifier does not work in this game.</numerusform>
            <numerusform>%n more modifiers do not work in this game.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n reference(s) by hash followed the new name.</source>
        <translation>
            <numerusform>%n reference by hash followed the new name.</numerusform>
            <numerusform>%n references by hash followed the new name.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The last %n byte(s) are kept as they are, and cannot be edited.</source>
        <translation>
            <numerusform>The last %n byte is kept as they are, and cannot be edited.</numerusform>
            <numerusform>The last %n bytes are kept as they are, and cannot be edited.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s)</source>
        <translation>
            <numerusform>%n byte</numerusform>
            <numerusform>%n bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bone(s)</source>
        <translation>
            <numerusform>%n bone</numerusform>
            <numerusform>%n bones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n place(s) are spelled as an earlier Rigsmith wrote them, which the toolkit may not import. The first is %1.</source>
        <translation>
            <numerusform>%n place is spelled as an earlier Rigsmith wrote it, which the toolkit may not import. It is %1.</numerusform>
            <numerusform>%n places are spelled as an earlier Rigsmith wrote them, which the toolkit may not import. The first is %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n Physics record(s) place their parent where this base skeleton does not. They were made for another body, or without one.</source>
        <translation>
            <numerusform>%n Physics record places its parent where this base skeleton does not. It was made for another body, or without one.</numerusform>
            <numerusform>%n Physics records place their parent where this base skeleton does not. They were made for another body, or without one.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::FileCommands</name>
    <message numerus="yes">
        <source>Loaded %n name(s). The list is read again at each start.</source>
        <translation>
            <numerusform>Loaded %n name. The list is read again at each start.</numerusform>
            <numerusform>Loaded %n names. The list is read again at each start.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n error(s) that may crash the game.</source>
        <translation>
            <numerusform>%1 has %n error that may crash the game.</numerusform>
            <numerusform>%1 has %n errors that may crash the game.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>rigsmith::editor::PropertyPanel</name>
    <message numerus="yes">
        <source>%n bone(s)</source>
        <translation>
            <numerusform>%n bone</numerusform>
            <numerusform>%n bones</numerusform>
        </translation>
    </message>
</context>
</TS>
