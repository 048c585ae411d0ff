import { hmac } from "@noble/hashes/hmac.js"
import { sha256 } from "@noble/hashes/sha2.js"
import { bytesToHex, randomBytes, utf8ToBytes } from "@noble/hashes/utils.js"

/**
 * Replaces a UID by one under the root 2.25 (DICOM PS3.5 B.2): a UUID of version 8 made of the first 128 bits of its
 * HMAC-SHA-256. Users link files across releases by these, so the method never changes.
 */
export function uidReplacer(secret: string | undefined): (uid: string) => string {
  const key = secret === undefined ? randomBytes(32) : utf8ToBytes(secret)
  return (uid) => {
    const bits = BigInt(`0x${bytesToHex(hmac(sha256, key, utf8ToBytes(uid.trim())).subarray(0, 16))}`)
    const versionAndVariant = (0xfn << 76n) | (0x3n << 62n)
    return `2.25.${(bits & ~versionAndVariant) | (0x8n << 76n) | (0x2n << 62n)}`
  }
}
