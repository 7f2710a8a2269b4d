// Tells a browser what it lacks. This is ES5, and is not bundled, so that any browser can run it.
(function () {
  /** A module whose one function gives `i8x16.splat(0)`. */
  // prettier-ignore
  var SIMD_MODULE = [
    0, 97, 115, 109, 1, 0, 0, 0,
    1, 5, 1, 96, 0, 1, 123,
    3, 2, 1, 0,
    10, 8, 1, 6, 0, 65, 0, 253, 15, 11
  ];

  function holds(test) {
    try {
      return Boolean(test());
      // eslint-disable-next-line no-unused-vars
    } catch (error) {
      return false;
    }
  }

  function hasSimd() {
    return WebAssembly.validate(new Uint8Array(SIMD_MODULE));
  }

  function hasModuleWorkers() {
    var wasAsked = false;
    var options = {
      get type() {
        wasAsked = true;
        throw new Error('No worker need start.');
      },
    };
    holds(function () {
      return new Worker('', options);
    });
    return wasAsked;
  }

  function hasStyle(condition) {
    return holds(function () {
      return CSS.supports(condition);
    });
  }

  function lackedFeatures() {
    var has = {
      'JavaScript modules': 'noModule' in document.createElement('script'),
      'JavaScript of 2023 (Array.toSorted)': [].toSorted,
      WebAssembly: window.WebAssembly,
      'WebAssembly SIMD': !window.WebAssembly || holds(hasSimd),
      'Module workers': hasModuleWorkers(),
      'Word boundaries (Intl.Segmenter)': window.Intl && Intl.Segmenter,
      OffscreenCanvas: window.OffscreenCanvas,
      'The dialog element': window.HTMLDialogElement,
      'CSS :has()': hasStyle('selector(:has(a))'),
      'CSS color-mix()': hasStyle('(color: color-mix(in srgb, red, blue))'),
      'CSS container queries': hasStyle('(container-type: inline-size)'),
    };
    return Object.keys(has).filter(function (name) {
      return !has[name];
    });
  }

  function add(parent, tag, text) {
    var element = parent.appendChild(document.createElement(tag));
    element.textContent = text || '';
    return element;
  }

  /** The workbench does not start if it finds this id. */
  function refuse(reason, items, remedy) {
    var notice = add(document.getElementById('app'), 'main');
    notice.id = 'cannot-start';
    notice.className = 'start';
    add(notice, 'h1', 'Lexiscope cannot start');
    add(notice, 'p', reason);
    var list = items.length > 0 && add(notice, 'ul');
    items.forEach(function (item) {
      add(list, 'li', item);
    });
    add(notice, 'p', remedy);
  }

  var lacked = lackedFeatures();
  if (location.protocol === 'file:') {
    refuse(
      'A browser will not run it from a file.',
      [],
      'Run “lexiscope serve”, or put this folder on a web server.'
    );
  } else if (lacked.length > 0) {
    refuse(
      'This browser lacks:',
      lacked,
      'Use a current Firefox, Chrome or Edge. If this is one, a security setting may have turned the feature off.'
    );
  }
})();
