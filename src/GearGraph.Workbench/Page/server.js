// The calls of Api.cs.
const token = new URLSearchParams(location.search).get("token");

// Says "change" when the server is lost or found.
export const connection = Object.assign(new EventTarget(), { isUp: true });

export const addressOf = (origin, name) => `/?${new URLSearchParams(origin ? { token, [origin]: name } : { token })}`;

function setUp(isUp) {
  if (connection.isUp !== isUp) {
    connection.isUp = isUp;
    connection.dispatchEvent(new Event("change"));
  }
}

// Throws an Error whose message is for the user.
export async function call(name, body, signal) {
  const headers = { "Content-Type": "application/json", "X-GearGraph-Token": token };
  const reply = await fetch(`/api/${name}`, { method: "POST", headers, body: JSON.stringify(body), signal }).catch(() => null);
  signal?.throwIfAborted();
  // A server that was started again refuses this page's token.
  setUp(reply !== null && reply.status !== 403);
  if (!connection.isUp) {
    throw new Error("the workbench does not answer");
  }
  const answer = await reply.json();
  if (!reply.ok) {
    throw new Error(answer.message);
  }
  return answer;
}

// Gives a function that runs some work, one run at a time. What is asked for during a run follows it, once.
// A slow run is given up instead, so that one heavy keystroke does not hold back the next.
export function latestOnly(work, patience = 400) {
  let running = null;
  let isWanted = false;
  async function run() {
    while (isWanted) {
      isWanted = false;
      running = Object.assign(new AbortController(), { start: performance.now() });
      await work(running.signal).catch(error => error.name === "AbortError" || reportError(error));
    }
    running = null;
  }
  return () => {
    isWanted = true;
    const current = running;
    if (current) {
      setTimeout(() => current.abort(), patience - (performance.now() - current.start));
    } else {
      run();
    }
  };
}
