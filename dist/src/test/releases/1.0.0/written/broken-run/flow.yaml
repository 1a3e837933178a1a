steps: [read: line.sgy, median: {width: 3}, write: resumed.su]
