# Used through `npm run package` (scripts/package.ts), which builds dist/ and picks the runtime.
appId: org.example.tarifnik
copyright: Copyright © 2026 The Tarifnik authors
artifactName: ${name}-${version}-${os}-${arch}.${ext}
publish: null
directories:
  output: release
  buildResources: resources/icons
icon: resources/icons/icon.png
extraMetadata:
  # A deb must have a homepage and a maintainer's address; both are reserved placeholders.
  homepage: https://example.org/tarifnik

# better-sqlite3 is on Node-API and ships its binaries.
npmRebuild: false
electronLanguages: [en, en-US, ru]

# The dependencies in package.json are added to these; the rest of the code is bundled into dist/.
files:
  - LICENSE
  - dist/desktop/**
  - dist/window/**
  - '!**/node_modules/**/*.{map,ts,mts,cts,md}'
  - '!**/node_modules/@expo-google-fonts/tinos/**/*.{png,js}'
  - '!**/node_modules/pdfkit/js/pdfkit.{js,browser.mjs,standalone.js}'
  - '!**/node_modules/node-addon-api/**'
  # A SQLite built locally, in build/, would take precedence over the shipped one.
  - '!**/node_modules/better-sqlite3/{build,deps,src}/**'
  - '!**/node_modules/better-sqlite3/prebuilds/!(${platform}-${arch}.node)'
asar:
  smartUnpack: false
asarUnpack: ['**/*.node']

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Changing a fuse breaks the signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

win:
  target: nsis
nsis:
  # An actuary seldom has an administrator's rights, so installing for one user is offered.
  oneClick: false
  allowToChangeInstallationDirectory: true
  installerLanguages: [en_US, ru_RU]

mac:
  target: dmg
  category: public.app-category.finance

linux:
  target: [AppImage, deb]
  executableName: tarifnik
  syncDesktopName: true
  icon: resources/icons/icon.png
  category: Office;Finance
  maintainer: The Tarifnik authors <maintainers@example.org>
  synopsis: Tariff justifications for life actuaries
  desktop:
    entry:
      Comment[ru]: Обоснование тарифов по страхованию жизни
deb:
  # An older dpkg cannot read zstd, and so could not even say what is missing.
  compression: xz
  # The SQLite that better-sqlite3 ships needs these two versions.
  depends:
    [
      libc6 (>= 2.34),
      libstdc++6 (>= 11),
      libgtk-3-0,
      libnss3,
      libasound2,
      libgbm1,
      libxss1,
      libxtst6,
      libatspi2.0-0,
      xdg-utils,
    ]
