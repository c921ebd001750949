// Small XML Schemas, from their parts.
const counts = (least, most) =>
  `${least === 1 ? "" : ` minOccurs="${least}"`}${most === 1 ? "" : ` maxOccurs="${most}"`}`;

export const element = (name, least = 1, most = 1) => `<xs:element name="${name}"${counts(least, most)}/>`;
export const reference = (name, least = 1, most = 1) => `<xs:element ref="${name}"${counts(least, most)}/>`;
export const group = (kind, parts, least = 1, most = 1) => `<xs:${kind}${counts(least, most)}>${parts}</xs:${kind}>`;
export const schemaOf = (content, attributes = "") =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>\n${content}\n</xs:schema>`;
export const complexType = (parts, name = "t") =>
  `<xs:complexType name="${name}">${group("sequence", parts)}</xs:complexType>`;

/** A schema with the one type, after some other components. */
export const typeOf = (parts, others = "", attributes = "") => schemaOf(others + complexType(parts), attributes);
