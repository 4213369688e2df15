const root = document.getElementById("reference");
SwaggerUIBundle({ domNode: root, url: root.dataset.document, deepLinking: true, validatorUrl: null });
