"use strict";
// Adds the Play button, which starts the animations again and plays the sounds in the order of the message.
const handset = document.querySelector(".handset");
const display = document.querySelector(".screen");
const button = document.getElementById("play");
const players = [...document.querySelectorAll("audio")];
const icons = [...document.querySelectorAll(".sound")];
const playLabel = button?.textContent;
let queue = [];

// A browser starts a GIF again only at a new address.
const animations = [...document.querySelectorAll(".moving")].map(image => {
  const octets = Uint8Array.from(atob(image.src.split(",")[1]), character => character.charCodeAt(0));
  return { image, gif: new Blob([octets], { type: "image/gif" }) };
});

function restartAnimations() {
  for (const { image, gif } of animations) {
    URL.revokeObjectURL(image.src);
    image.src = URL.createObjectURL(gif);
  }
  const still = document.getElementById("still");
  if (still) still.checked = false;
}

// Shows the LED, the vibration and the backlight as the sound switches them, until it ends.
function followSwitches(player, changes) {
  const due = player.paused ? [] : changes.filter(([ms]) => player.currentTime * 1000 >= ms);
  const bits = due.pop()?.[1] ?? 0;
  ["led-on", "vibration-on", "backlight-on"].forEach((name, bit) => handset.classList.toggle(name, (bits >> bit) % 2 === 1));
  if (!player.paused) requestAnimationFrame(() => followSwitches(player, changes));
}

function showQueue(sounds) {
  queue = sounds;
  for (const icon of icons) icon.classList.toggle("playing", icon === queue[0]);
  button.textContent = queue.length > 0 ? button.dataset.stop : playLabel;
}

function playInOrder(sounds) {
  for (const player of players) player.pause();
  showQueue(sounds);
  if (queue.length === 0) return;
  const hidden = queue[0].offsetTop + queue[0].offsetHeight + 8 - display.clientHeight;
  if (hidden > display.scrollTop || display.scrollTop > queue[0].offsetTop)
    display.scrollTo({ top: hidden, behavior: "smooth" });
  const player = players[queue[0].dataset.sound];
  player.currentTime = 0;
  player.play().catch(error => { if (error.name !== "AbortError") playInOrder([]); });
}

for (const player of players) {
  const changes = player.dataset.switches.split(" ").filter(Boolean).map(change => change.split(":").map(Number));
  player.addEventListener("play", () => {
    if (player !== players[queue[0]?.dataset.sound]) {
      for (const other of players) if (other !== player) other.pause();
      showQueue([]);
    }
    followSwitches(player, changes);
  });
  player.addEventListener("ended", () => playInOrder(queue.slice(1)));
}
for (const icon of icons) icon.addEventListener("click", () => playInOrder(icon === queue[0] ? [] : [icon]));
if (button) {
  button.hidden = false;
  button.addEventListener("click", () => {
    if (queue.length > 0) return playInOrder([]);
    // Phones let a sound start later by itself only if it was loaded during a click.
    for (const player of players) player.load();
    restartAnimations();
    playInOrder(icons);
  });
}
document.body.classList.add("scripted");
