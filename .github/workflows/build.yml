name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  windows:
    runs-on: windows-2022
    timeout-minutes: 120
    env:
      QT_VERSION: 6.8.3
      QT_LICENCES: ${{ github.workspace }}/qtbase/LICENSES
      VCPKG_DEFAULT_BINARY_CACHE: ${{ github.workspace }}/vcpkg-cache
    defaults:
      run:
        working-directory: rigsmith
    steps:
      - uses: actions/checkout@v4
        with:
          path: rigsmith
      - name: Read vcpkg's baseline
        id: baseline
        run: |
          "commit=$((Get-Content vcpkg.json | ConvertFrom-Json).'builtin-baseline')" >> $env:GITHUB_OUTPUT
      - uses: actions/checkout@v4
        with:
          repository: microsoft/vcpkg
          ref: ${{ steps.baseline.outputs.commit }}
          path: vcpkg
          fetch-depth: 0 # It finds the ports of a baseline in its history.
      - name: Fetch Qt's licence texts
        uses: actions/checkout@v4
        with:
          repository: qt/qtbase
          ref: v${{ env.QT_VERSION }}
          path: qtbase
          sparse-checkout: LICENSES
      - uses: jurplel/install-qt-action@v4
        with:
          version: ${{ env.QT_VERSION }}
          arch: win64_msvc2022_64
          modules: qtimageformats
          cache: true
      - uses: actions/cache@v4
        with:
          path: vcpkg-cache
          key: vcpkg-${{ hashFiles('rigsmith/vcpkg.json') }}
      - uses: ilammy/msvc-dev-cmd@v1
      - name: Configure
        # VCPKG_ROOT is set here, since Visual Studio's prompt points it at a copy of its own.
        run: |
          $env:VCPKG_ROOT = "$env:GITHUB_WORKSPACE/vcpkg"
          New-Item -ItemType Directory -Force $env:VCPKG_DEFAULT_BINARY_CACHE
          & "$env:VCPKG_ROOT/bootstrap-vcpkg.bat" -disableMetrics
          cmake --preset msvc
      - run: cmake --build build-msvc
      - run: ctest --preset msvc
      # Not the cpack on the PATH, which may be Chocolatey's.
      - run: cmake --build build-msvc --target package
      - name: Try the ZIP
        run: ./.ci/try-zip.ps1 (Get-Item build-msvc/package/*.zip) build-msvc/package/screenshot.png
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          if-no-files-found: error
          path: |
            rigsmith/build-msvc/package/*.zip
            rigsmith/build-msvc/package/screenshot.png

  debian-12:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: ./dev test

  current-linux:
    runs-on: ubuntu-latest
    container: debian:stable
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      # Without CI, a newer compiler's warnings are no errors.
      - run: env -u CI ./dev test

  release:
    if: startsWith(github.ref, 'refs/tags/')
    needs: [windows, debian-12, current-linux]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: windows
      - name: Make a draft release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: gh release create "$GITHUB_REF_NAME" ./*.zip --draft --verify-tag --generate-notes
