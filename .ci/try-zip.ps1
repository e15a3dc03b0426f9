# Unpacks the portable ZIP and uses it as on a machine that has nothing else installed.
param([Parameter(Mandatory)] [string] $Zip, [Parameter(Mandatory)] [string] $Screenshot)
$ErrorActionPreference = 'Stop'

$Screenshot = [IO.Path]::GetFullPath($Screenshot, $PWD.Path)
# With a space and a letter outside ASCII, as users' folders have.
$place = Join-Path ([IO.Path]::GetTempPath()) "Rigsmith $([char]0x9AA8) $PID"
Expand-Archive $Zip $place
Set-Location (Get-ChildItem $place -Directory)
$env:PATH = "$env:SystemRoot\System32;$env:SystemRoot"
Remove-Item Env:QT_*, Env:QML*

function Use-Program([string] $Name) {
    # The pipe makes PowerShell wait for a program that has a window.
    & "./$Name.exe" @args | Out-Host
    if ($LASTEXITCODE -ne 0) { throw "$Name $args ended with $LASTEXITCODE" }
}

Use-Program rigsmith-cli --version
Use-Program rigsmith-cli example wanderer --output example
Use-Program rigsmith-cli import example/wanderer.glb --output imported.xml
Use-Program rigsmith-cli check imported.xml
Use-Program rigsmith imported.xml --mesh example/wanderer.glb --screenshot $Screenshot
foreach ($file in $Screenshot, 'portable.txt', 'licences/assimp.txt', 'licences/qt/LGPL-3.0-only.txt') {
    if (-not (Test-Path $file)) { throw "$file is missing" }
}
