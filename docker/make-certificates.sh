#!/usr/bin/env bash
# Makes a certificate authority, and a certificate for each node of compose.cluster.yaml, in the given folder.
set -euo pipefail
mkdir "${1:-$(dirname "$0")/certs}"
cd "${1:-$(dirname "$0")/certs}"

# The authority's key stays outside the folders that containers see.
mkdir ca
openssl req -x509 -newkey rsa:3072 -nodes -days 1825 -subj '/CN=Tarifbuch CA' -keyout ca.key -out ca/ca.crt \
  -addext keyUsage=critical,keyCertSign,cRLSign 2>/dev/null
for number in 1 2 3; do
  mkdir "node$number"
  # Nodes know each other by this common name.
  openssl req -x509 -newkey rsa:3072 -nodes -days 730 -subj /CN=eventstoredb-node -CA ca/ca.crt -CAkey ca.key \
    -keyout "node$number/node.key" -out "node$number/node.crt" \
    -addext "subjectAltName=DNS:node$number,IP:172.30.240.1$number" -addext basicConstraints=critical,CA:FALSE \
    -addext keyUsage=digitalSignature,keyEncipherment -addext extendedKeyUsage=serverAuth,clientAuth 2>/dev/null
  # The container's user must read it. The folder above keeps this machine's other users out.
  chmod 644 "node$number/node.key"
done
chmod 700 .
