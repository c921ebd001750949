// Installs what a task needs and this machine lacks. On Debian and Ubuntu that is done with apt; elsewhere, or without
// the right to install, the command to run is printed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { root, run, which } from "./shell.mjs";

const header = (path) => () =>
  ["/usr/include", "/usr/local/include", "/opt/homebrew/include"].some((folder) => existsSync(join(folder, path)));
const program =
  (...names) =>
  () =>
    names.some(which);
const file = (path) => () => existsSync(path);
const latex = (name) => () => spawnSync("kpsewhich", [name]).status === 0;

const BROWSERS = ["chromium", "chromium-browser", "google-chrome"];
/** Debian has it, and Ubuntu has not. */
const hasHeadlessShell = () =>
  existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));

/** A test of presence, then the package's name for apt, Homebrew, dnf and pacman. */
const NEEDS = {
  build: [
    [program("emcc"), "emscripten", "emscripten", "emscripten", "emscripten"],
    [program("xz"), "xz-utils", "xz", "xz", "xz"],
    [program("cmake"), "cmake", "cmake", "cmake", "cmake"],
    [program("ninja", "make"), "ninja-build", "ninja", "ninja-build", "ninja"],
    [header("nlohmann/json.hpp"), "nlohmann-json3-dev", "nlohmann-json", "json-devel", "nlohmann-json"],
  ],
  browser: [
    [
      () => process.env.CHROMIUM || program("chromium-headless-shell", ...(hasHeadlessShell() ? [] : BROWSERS))(),
      hasHeadlessShell() ? "chromium-headless-shell" : "chromium",
      "chromium",
      "chromium",
      "chromium",
    ],
  ],
  peers: [
    [program("foma"), "foma", "foma", "foma", "foma"],
    [program("fstminimize"), "libfst-tools", "openfst", "openfst-tools", "openfst"],
    [file("/usr/share/xml/docbook/schema/xsd/5.0"), "docbook5-xml"],
    [file("/usr/share/xml/w3c-sgml-lib"), "w3c-sgml-lib"],
    [file("/usr/share/xml/docbook/schema/dtd/4.5"), "docbook-xml"],
  ],
  core: [
    [program("c++"), "g++", "gcc", "gcc-c++", "gcc"],
    [header("catch2/catch.hpp"), "catch2", "", "catch2-devel", "catch2-v2"],
    [program("clang++"), "clang", "llvm", "clang", "clang"],
    [
      () =>
        /\/.*fuzzer/.test(
          spawnSync(
            "clang++",
            [`-print-file-name=libclang_rt.fuzzer-${process.arch === "x64" ? "x86_64" : "aarch64"}.a`],
            { encoding: "utf8" },
          ).stdout ?? "",
        ),
      "libclang-rt-dev",
    ],
  ],
  test: [
    [program("firefox-esr", "firefox"), "firefox-esr", "firefox", "firefox", "firefox"],
    [program("WebKitWebDriver"), "webkit2gtk-driver", "", "webkit2gtk4.1", "webkitgtk-6.0"],
    [program("xvfb-run"), "xvfb", "", "xorg-x11-server-Xvfb", "xorg-server-xvfb"],
    [program("xauth"), "xauth", "", "xorg-x11-xauth", "xorg-xauth"],
    [program("dot"), "graphviz", "graphviz", "graphviz", "graphviz"],
    [program("xmllint"), "libxml2-utils", "libxml2", "libxml2", "libxml2"],
    [program("pdflatex"), "texlive-latex-base", "texlive", "texlive-latex", "texlive-latex"],
    [latex("tikz.sty"), "texlive-pictures", "texlive", "texlive-pgf", "texlive-pictures"],
  ],
  lint: [
    [program("clang-format"), "clang-format", "clang-format", "clang-tools-extra", "clang"],
    [program("clang-tidy"), "clang-tidy", "llvm", "clang-tools-extra", "clang"],
  ],
  bench: [[file("/usr/bin/time"), "time", "", "time", "time"]],
};

const MANAGERS = [
  ["apt-get", "sudo apt-get install -y --no-install-recommends"],
  ["brew", "brew install"],
  ["dnf", "sudo dnf install"],
  ["pacman", "sudo pacman -S"],
];

function installSystemPackages(tasks) {
  const column = Math.max(
    0,
    MANAGERS.findIndex(([manager]) => which(manager)),
  );
  const missing = tasks.flatMap((task) => NEEDS[task]).filter(([isThere]) => !isThere());
  const packages = [...new Set(missing.map((need) => need[column + 1]).filter(Boolean))];
  if (packages.length === 0) return;
  const sudo = process.getuid?.() === 0 ? [] : which("sudo") && ["sudo", ...(process.stdin.isTTY ? [] : ["-n"])];
  const apt = (...args) => {
    const [command, ...rest] = [
      ...sudo,
      "env",
      "DEBIAN_FRONTEND=noninteractive",
      "apt-get",
      "-qq",
      "-o",
      "Dpkg::Use-Pty=0",
      ...args,
    ];
    return spawnSync(command, rest, { stdio: ["inherit", "ignore", "inherit"] }).status === 0;
  };
  if (which("apt-get") && sudo) {
    console.error(`Installing with apt: ${packages.join(", ")}. This can take a few minutes.`);
    apt("update");
    if (apt("install", "-y", "--no-install-recommends", ...packages)) return;
  }
  console.error(
    `Some tools are missing. Install them, then try again:\n\n  ${MANAGERS[column][1]} ${packages.join(" ")}\n`,
  );
  process.exit(1);
}

function installNodePackages() {
  const installed = statSync(join(root, "node_modules/.package-lock.json"), { throwIfNoEntry: false });
  const wanted = statSync(join(root, "package-lock.json"), { throwIfNoEntry: false });
  const isPreparing = process.env.npm_lifecycle_event === "prepare" && existsSync(join(root, "node_modules/esbuild"));
  if (isPreparing || (installed && (!wanted || installed.mtimeMs + 5000 >= wanted.mtimeMs))) return;
  console.error("Installing the npm packages of package-lock.json.");
  run("npm", ["ci", "--ignore-scripts", "--no-audit", "--no-fund"]);
}

export function setUp(...tasks) {
  installSystemPackages(tasks);
  installNodePackages();
}
