import { execFileSync } from "node:child_process";
import { chmodSync, chownSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startPostgres } from "@repo/postgres";

export type TlsPostgres = {
  /** With the host `localhost`, the only name in its certificate. */
  url: string;
  caPath: string;
  /** A CA that has signed nothing. */
  otherCaPath: string;
};

/** A Postgres that takes only TLS, with a certificate from a CA of its own, as most providers have. */
export async function startTlsPostgres(cleanup: AsyncDisposableStack): Promise<TlsPostgres> {
  const dataDir = cleanup.use(await mkdtempDisposable(join(tmpdir(), "tls-postgres-"))).path;
  chmodSync(dataDir, 0o711);
  const postgres = cleanup.use(await startPostgres({ dataDir }));
  const cluster = join(dataDir, "cluster");

  function certify(name: string, more = ""): void {
    const key = `-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout ${name}.key`;
    const command = `req -x509 ${key} -subj /CN=${name} -out ${name}.crt ${more}`;
    execFileSync("openssl", command.trim().split(" "), { cwd: cluster, stdio: "pipe" });
  }
  certify("ca");
  certify("other-ca");
  certify("server", "-CA ca.crt -CAkey ca.key -addext subjectAltName=DNS:localhost");

  const { uid, gid } = statSync(cluster);
  chownSync(join(cluster, "server.key"), uid, gid);
  const edit = (file: string, change: (text: string) => string): void =>
    writeFileSync(join(cluster, file), change(readFileSync(join(cluster, file), "utf8")));
  edit("postgresql.conf", (text) => `${text}\nssl = on\n`);
  edit("pg_hba.conf", (text) => text.replace(/^host /gm, "hostssl "));
  await postgres.restart();

  return {
    url: postgres.url.replace("127.0.0.1", "localhost"),
    caPath: join(cluster, "ca.crt"),
    otherCaPath: join(cluster, "other-ca.crt"),
  };
}
