openapi: 3.0.3
info: { title: Library, version: "1", license: { name: MIT } }
servers: [{ url: "https://example.com", variables: { stage: { default: live } } }]
tags: [{ name: books }]
paths:
  /books/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
      - $ref: "#/components/parameters/limit"
    get:
      operationId: getBook
      tags: [books]
      parameters: [{ name: fields, in: query, style: form, schema: { type: array, items: { type: string } } }]
      responses:
        "200":
          description: The book
          headers: { ETag: { schema: { type: string } } }
          content: { application/json: { schema: { $ref: "#/components/schemas/Book" } } }
        default: { description: A failure }
    put:
      deprecated: false
      security: [{ key: [] }]
      requestBody: { required: true, content: { application/json: { schema: { type: object } } } }
      responses: { "204": { description: Saved } }
components:
  parameters:
    limit: { name: limit, in: header, schema: { type: integer, minimum: 1 } }
  schemas:
    Book:
      type: object
      required: [title]
      properties:
        title: { type: string, maxLength: 200 }
        state: { type: string, enum: [lent, shelved], nullable: true }
        authors: { type: array, items: { oneOf: [{ type: string }, { type: object }] } }
  securitySchemes:
    key: { type: apiKey, name: X-Key, in: header }
    token: { type: http, scheme: bearer }
    login: { type: oauth2, flows: { implicit: { authorizationUrl: "https://example.com", scopes: {} } } }
